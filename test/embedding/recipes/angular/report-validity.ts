import { Directive, ElementRef, inject, type DoCheck } from '@angular/core';
import { NgControl } from '@angular/forms';

/** Tells the browser, and so the page, what Angular's validators have found. */
@Directive({ selector: '[invalidMessage]', inputs: ['invalidMessage'] })
export class ReportValidity implements DoCheck {
  invalidMessage = '';
  readonly #control = inject(NgControl);
  readonly #field = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  ngDoCheck(): void {
    this.#field.setCustomValidity(this.#control.invalid ? this.invalidMessage : '');
  }
}

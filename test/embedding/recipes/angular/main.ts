import '@angular/compiler';
import 'panelwork/define';
import { JsonPipe } from '@angular/common';
import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import {
  FormControl,
  FormGroup,
  FormsModule,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { ReportValidity } from './report-validity.js';

@Component({
  selector: 'app-root',
  imports: [FormsModule, ReactiveFormsModule, ReportValidity, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <tabbed-panel with-buttons [data]="data" (pw-apply)="saved.set($any($event).values)">
      <panel-page label="User">
        <input name="user" [(ngModel)]="model.user" />
        <input name="beta" type="checkbox" [(ngModel)]="model.beta" />
        <select name="level" [(ngModel)]="model.level">
          @for (level of [1, 2, 3]; track level) {
            <option [ngValue]="level">Level {{ level }}</option>
          }
        </select>
        <select name="retries" [(ngModel)]="model.retries">
          <option [ngValue]="null">None</option>
          <option [ngValue]="3">Three</option>
        </select>
      </panel-page>
    </tabbed-panel>
    <samp id="model">{{ model | json }}</samp>

    <fsm-wizard [data]="project" (pw-finish)="saved.set($any($event).values)">
      <wizard-step label="Project" [formGroup]="form">
        <input name="title" formControlName="title" invalidMessage="Use three letters or more." />
        <basic-editor-pane name="script" formControlName="script" ngDefaultControl />
      </wizard-step>
      <wizard-step label="Done">All done.</wizard-step>
    </fsm-wizard>
    <samp id="form">{{ form.value | json }}</samp>

    <div id="alone" [formGroup]="notes">
      <basic-editor-pane formControlName="text" ngDefaultControl />
      <button (click)="notes.setValue({ text: 'new' }); notes.disable()">Replace</button>
    </div>
    <samp id="notes">{{ notes.value | json }}</samp>
    <output>{{ saved() | json }}</output>
  `,
})
class App {
  readonly data = { user: 'Ada', beta: true, level: 2 };
  readonly model = { user: '', beta: false, level: 1, retries: null };
  readonly project = { title: 'cart', script: 'run' };
  readonly form = new FormGroup({
    title: new FormControl('', (control) => Validators.minLength(3)(control)),
    script: new FormControl('', (control) => Validators.maxLength(6)(control)),
  });
  readonly notes = new FormGroup({ text: new FormControl('old') });
  readonly saved = signal<unknown>(undefined);
}

document.body.append(document.createElement('app-root'));
await bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });

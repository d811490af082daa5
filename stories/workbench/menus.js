/** Opens each of the header's popovers under its button, and closes it on a choice. */
export function setUpMenus() {
  for (const button of document.querySelectorAll('[popovertarget]')) {
    const menu = button.popoverTargetElement;
    menu.addEventListener('beforetoggle', () => {
      const { bottom, right } = button.getBoundingClientRect();
      menu.style.inset = `${bottom + 4}px ${Math.min(innerWidth - right, innerWidth - 210)}px auto auto`;
    });
    // Before the item's own listener, so that a dialog gives the focus back to the button.
    menu.addEventListener('click', () => (menu.hidePopover(), button.focus()), true);
  }
}

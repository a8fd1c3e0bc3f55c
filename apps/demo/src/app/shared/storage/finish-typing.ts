/** Has the field with the focus hand its text to the page now, as it would when the user is done with it. */
export function finishTyping(): void {
  const field = document.activeElement;
  if (!field?.matches('input, textarea') || field.closest('[role=dialog]')) return;
  // Blurring would not do: a window in the background sends no focus events.
  const done = field.closest('ed-inline-text')
    ? new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })
    : new Event('change', { bubbles: true });
  field.dispatchEvent(done);
}

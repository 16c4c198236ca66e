/** A key's handler that moves the focus up and down some elements, such as a search box and its results. */
export const movesWithArrows = (stops: () => HTMLElement[]) => (event: KeyboardEvent) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  stops()[stops().indexOf(event.target as HTMLElement) + step]?.focus();
};

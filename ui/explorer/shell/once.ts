/** A click's handler that passes over the second half of a double click, which would land on whatever took the button's place. */
export const once = (act: () => unknown) => (event: MouseEvent) => void (event.detail < 2 && act());

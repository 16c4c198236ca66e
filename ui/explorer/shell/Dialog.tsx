import type { ComponentChildren } from "preact";
import { createPortal } from "preact/compat";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Via } from "../api/scope";
import { useAction } from "../api/useAction";
import { Outcome } from "./parts";

interface Props {
  title: string;
  /** Without it, the dialog stays until its content ends it. */
  onClose?(): void;
  children: ComponentChildren;
}

/** The browser's own modal dialog, open for as long as it is rendered. The focus then goes back to where it was. */
export function Dialog({ title, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    return () => element.close();
  }, []);
  // The second half of the double click that opened it may land on its button.
  const wasClicked = useRef(false);
  const passOverStrayClick = (event: MouseEvent) => {
    if (event.detail < 2) wasClicked.current = true;
    else if (!wasClicked.current) (event.preventDefault(), event.stopPropagation());
  };
  // Outside the form that it may be opened from, which would take its Enter.
  return createPortal(
    <dialog
      ref={dialog}
      class="card dialog"
      aria-labelledby={heading}
      onClickCapture={passOverStrayClick}
      onClose={() => (onClose ? onClose() : dialog.current?.showModal())}
    >
      <h2 id={heading}>{title}</h2>
      {children}
    </dialog>,
    document.body,
  );
}

/** Its content ends it with a choice, so its only button cancels. */
export function ChoiceDialog({ title, onClose, children }: Required<Props>) {
  return (
    <Dialog title={title} onClose={onClose}>
      {children}
      <div class="actions">
        <button type="button" class="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}

/** Asks before it acts, and closes once that has worked. An act that gives false keeps it open. */
export function Confirm(
  props: Props & { button: string; otherwise?: string; onClose(): void; act(via: Via): Promise<unknown> },
) {
  const { title, button, otherwise = "Cancel", act, onClose, children } = props;
  const action = useAction();
  const submit = (event: Event) => {
    event.preventDefault();
    void action.run(async (via) => (await act(via)) !== false && onClose());
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        {children}
        <Outcome action={action} />
        <div class="actions">
          <button class="button primary" aria-disabled={action.busy}>
            {button}
          </button>
          <button class="button" type="button" onClick={onClose}>
            {otherwise}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** A button that opens a dialog. */
export function Opens(props: {
  label: ComponentChildren;
  class?: string;
  name?: string;
  /** Hides the button, and leaves an open dialog its say. */
  hidden?: boolean;
  children(close: () => void): ComponentChildren;
}) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        class={props.class ?? "button"}
        aria-label={props.name}
        hidden={props.hidden}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {props.label}
      </button>
      {open && props.children(() => setOpen(false))}
    </>
  );
}

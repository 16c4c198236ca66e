import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** With room for rounding where the frame is zoomed. */
const frameBorders = 4;

/** The server's page of a quote, at its whole height. It is replaced in place, since loading it anew would flicker. */
export function Document({ page, frameRef }: { page: string; frameRef?: RefObject<HTMLIFrameElement> }) {
  const ownRef = useRef<HTMLIFrameElement>(null);
  const ref = frameRef ?? ownRef;
  const [inside, setInside] = useState<globalThis.Document | null>();
  useLayoutEffect(() => {
    if (!inside) return;
    const [frame, root] = [ref.current!, new DOMParser().parseFromString(page, "text/html").documentElement];
    inside.documentElement.replaceWith(root);
    const fit = () => void (frame.style.height = `${root.offsetHeight + frameBorders}px`);
    const sizes = new ResizeObserver(() => requestAnimationFrame(fit));
    fit();
    sizes.observe(frame);
    return () => sizes.disconnect();
  }, [page, inside]);
  return (
    <iframe
      ref={ref}
      class="document"
      title="The customer's document"
      sandbox="allow-same-origin allow-modals"
      srcdoc="<!doctype html>"
      onLoad={(event) => setInside(event.currentTarget.contentDocument)}
    />
  );
}

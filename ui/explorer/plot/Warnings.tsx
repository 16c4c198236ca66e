import { useBuyer } from "../buyer/buyer";
import type { Overpriced, Point } from "./series";

const maxListed = 5;

interface Props {
  title: string;
  points: Point[];
  flagged: Overpriced[];
  /** The lengths or quantities of the finding that linked here. */
  caseAt: number[];
  xText(x: number): string;
}

/** Puts a plot's flagged stretches, and the case of a finding, into words. */
export function Warnings({ title, points, flagged, caseAt, xText }: Props) {
  const { format } = useBuyer();
  const priced = ({ x, y }: Point) => `${format.money(y)} for ${xText(x)}`;
  const cases = points.filter(({ x }) => caseAt.includes(x));
  return (
    <>
      {cases.length > 0 && (
        <section class="callout" aria-label="The finding's case">
          <h3>The finding's case</h3>
          <p>{cases.map(priced).join(", and ")}.</p>
        </section>
      )}
      {flagged.length > 0 && (
        <section class="callout warning" aria-label={title}>
          <h3>{title}</h3>
          {flagged.slice(0, maxListed).map(({ dearest, cheaper }) => (
            <p>
              {priced(dearest)}, but only {priced(cheaper)}.
            </p>
          ))}
          {flagged.length > maxListed && <p>The plot shades {flagged.length - maxListed} more.</p>}
        </section>
      )}
    </>
  );
}

import { Fields } from "../fields/Fields";
import { Card } from "../shell/parts";

/** The form of a record whose fields need no arranging. */
export const allFields = (title: string) => () => (
  <Card title={title}>
    <Fields />
  </Card>
);

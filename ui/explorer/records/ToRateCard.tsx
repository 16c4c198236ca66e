import { ConvertToRateCardDocument } from "../api/generated";
import { request } from "../api/request";
import type { Via } from "../api/scope";
import { Confirm, Opens } from "../shell/Dialog";
import { notify } from "../shell/Notices";

/** Nothing, unless the group has a private structure. */
export function ToRateCard({ group }: { group?: { id: string; priceType: string } }) {
  if (group?.priceType !== "PRIVATE_STRUCTURE") return null;
  const convert = async (via: Via) => {
    const { convertToRateCard } = await request(ConvertToRateCardDocument, { id: group.id }, via);
    notify({ text: "It has a rate card now.", ...convertToRateCard });
  };
  return (
    <Opens label="Turn into a rate card">
      {(close) => (
        <Confirm
          title="Turn it into a rate card?"
          button="Turn into a rate card"
          act={convert}
          onClose={close}
        >
          <p>
            Each product of the group gets rates of its own, at the prices that are saved now. You can then
            add and remove lengths freely.
          </p>
        </Confirm>
      )}
    </Opens>
  );
}

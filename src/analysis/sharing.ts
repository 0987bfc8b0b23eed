import type { Outcome } from "../model/cost";

/** Yearly figures for splitting the saving of deciding together. A transfer is paid by the vendor to the buyer. */
export interface Sharing {
  saving: number;
  proportionalBuyer: number;
  proportionalVendor: number;
  equalBuyer: number;
  equalVendor: number;
  /** Brings the buyer to its proportional share. */
  transfer: number;
  /** Below this the buyer would rather decide alone. */
  leastTransfer: number;
  /** Above this the vendor would. */
  mostTransfer: number;
}

/** Where both ways of deciding give one policy, what is left of a difference is the solver's tolerance. */
const NOISE = 1e-9;

export function share(independent: Outcome, joint: Outcome): Sharing {
  const difference = (first: number, second: number): number =>
    Math.abs(first - second) > NOISE * joint.jointCost ? first - second : 0;
  const saving = independent.jointCost - joint.jointCost;
  const scale = joint.jointCost / independent.jointCost;
  return {
    saving: difference(independent.jointCost, joint.jointCost),
    proportionalBuyer: independent.buyerCost * scale,
    proportionalVendor: independent.vendorCost * scale,
    equalBuyer: independent.buyerCost - saving / 2,
    equalVendor: independent.vendorCost - saving / 2,
    transfer: difference(joint.buyerCost, independent.buyerCost * scale),
    leastTransfer: difference(joint.buyerCost, independent.buyerCost),
    mostTransfer: difference(independent.vendorCost, joint.vendorCost),
  };
}

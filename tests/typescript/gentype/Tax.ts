export type rate<T> = { percent: T };
export type Region = "north" | "south";
export const round = Math.round;
export const Tables = { vat: (amount: number) => amount * 0.2 };
export default function Badge({ label }: { label: string }) {
  return label;
}

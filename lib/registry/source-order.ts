/** Rises in source order across all kinds of member. It is withdrawn if it turns out to stand for several places. */
export interface Ticket {
  number: number | undefined;
}

/** What is known of a member's place in its class when members do not arrive in source order. */
export interface SourcePosition {
  /** Accessors arrive in source order among themselves, and so do the other fields. */
  readonly isAccessor: boolean;
  ticket: Ticket | undefined;
}

/**
 * Restores source order. Where the tickets leave it open, a field stays behind the field that arrived
 * before it and an accessor stays ahead of the next accessor, so fields come first, as classes are usually written.
 */
export function inSourceOrder<Member extends SourcePosition>(members: readonly Member[]): Member[] {
  const positions = new Map<Member, number>();
  let position = 0;
  for (const member of members.filter((each) => !each.isAccessor)) {
    position = Math.max(position, member.ticket?.number ?? position);
    positions.set(member, position);
  }
  position = Number.MAX_SAFE_INTEGER;
  for (const member of members.filter((each) => each.isAccessor).reverse()) {
    position = Math.min(position, member.ticket?.number ?? position);
    positions.set(member, position);
  }
  return [...members].sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
}

const NOBODY: readonly never[] = [];

/** Most groups never get a second member, and so need no set. */
type Group<Member> =
  { members: undefined; snapshot: Member[] } | { members: Set<Member>; snapshot: Member[] | undefined };

/** Members in the order of joining, by key. Joining and leaving cost the same however many there are. */
export class MultiMap<Key, Member> {
  private readonly groups = new Map<Key, Group<Member>>();

  add(key: Key, member: Member): void {
    const group = this.groups.get(key);
    if (!group) {
      this.groups.set(key, { members: undefined, snapshot: [member] });
      return;
    }
    const members = group.members ?? new Set(group.snapshot);
    this.groups.set(key, { members: members.add(member), snapshot: undefined });
  }

  delete(key: Key, member: Member): void {
    const group = this.groups.get(key);
    if (group?.members?.delete(member)) group.snapshot = undefined;
    const isEmpty = group?.members ? group.members.size === 0 : group?.snapshot[0] === member;
    if (isEmpty) this.groups.delete(key);
  }

  count(key: Key): number {
    const group = this.groups.get(key);
    return group ? (group.members?.size ?? 1) : 0;
  }

  /** The members as they are now: later changes leave the array alone. */
  get(key: Key): readonly Member[] {
    const group = this.groups.get(key);
    if (!group) return NOBODY;
    if (group.members) group.snapshot ??= [...group.members];
    return group.snapshot as Member[];
  }

  all(): Member[] {
    return [...this.groups.keys()].flatMap((key) => this.get(key));
  }
}

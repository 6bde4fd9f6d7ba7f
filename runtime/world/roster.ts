const NOBODY: readonly never[] = [];

/** Members in the order of joining, by key. Joining and leaving cost the same however many there are. */
export class Roster<Key, Member> {
  private readonly groups = new Map<Key, { members: Set<Member>; snapshot: Member[] | undefined }>();

  add(key: Key, member: Member): void {
    const group = this.groups.get(key);
    if (group) {
      group.members.add(member);
      group.snapshot = undefined;
    } else {
      this.groups.set(key, { members: new Set<Member>().add(member), snapshot: undefined });
    }
  }

  delete(key: Key, member: Member): void {
    const group = this.groups.get(key);
    if (!group?.members.delete(member)) return;
    group.snapshot = undefined;
    if (group.members.size === 0) this.groups.delete(key);
  }

  count(key: Key): number {
    return this.groups.get(key)?.members.size ?? 0;
  }

  /** The members as they are now: later changes leave the array alone. */
  get(key: Key): readonly Member[] {
    const group = this.groups.get(key);
    if (!group) return NOBODY;
    group.snapshot ??= [...group.members];
    return group.snapshot;
  }

  all(): Member[] {
    return [...this.groups.values()].flatMap((group) => [...group.members]);
  }
}

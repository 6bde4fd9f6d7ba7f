import { expect, test, vi } from "vitest";
import { heard, homestead } from "../survival-world.js";

test("a debuff attaches once, extends, survives a save and detaches", () => {
  const { world, define, reload } = homestead();
  const calls = [];
  const note = (name) => () => calls.push(name);
  define("buff", {
    debuff: { onattachedfn: note("on"), onextendedfn: note("more"), ondetachedfn: note("off") },
  });
  define("pig", {});
  const pig = world.spawn("pig");
  pig.AddDebuff("haste", "buff");
  pig.AddDebuff("haste", "buff");
  const loaded = reload(pig);
  loaded.GetDebuff("haste").components.debuff.Stop();
  expect([calls, loaded.HasDebuff("haste")]).toEqual([["on", "more", "on", "off"], false]);
});

test("a trader takes one of what it wants, and gives its reason when it cannot", () => {
  const { make, stack } = homestead();
  const [onaccept, onrefuse] = [vi.fn(), vi.fn()];
  const { trader, sleeper } = make({
    sleeper: {},
    trader: { onaccept, onrefuse, test: (_, item) => item.prefab === "berries" },
  }).components;
  const berries = stack("berries", 3);
  expect([trader.AcceptGift(undefined, berries), trader.AcceptGift(undefined, make({}))]).toEqual([
    true,
    false,
  ]);
  expect([
    berries.components.stackable.StackSize(),
    onaccept.mock.calls.length,
    onrefuse.mock.calls.length,
  ]).toEqual([2, 1, 1]);
  sleeper.GoToSleep();
  expect(trader.AbleToAccept(berries)).toEqual([false, "SLEEPING"]);
});

test("a sleeper sleeps at night, or for as long as a dart says", () => {
  const { world, make, wait } = homestead({ isnight: true });
  const pig = make({ sleeper: { resistance: 2 } });
  const log = heard(pig, "gotosleep", "onwakeup");
  wait(5);
  world.state.set("isnight", false);
  wait(5);
  pig.components.sleeper.AddSleepiness(1, 20);
  expect(log).toEqual(["gotosleep", "onwakeup"]);
  pig.components.sleeper.AddSleepiness(1, 20);
  wait(19);
  expect(pig.components.sleeper.IsAsleep()).toBe(true);
  pig.PushEvent("attacked", {});
  expect(pig.components.sleeper.IsAsleep()).toBe(false);
});

test("grogginess slows, knocks out and wears off", () => {
  const { make, wait } = homestead();
  const player = make({ locomotor: {}, grogginess: { resistance: 2 } });
  const { grogginess, locomotor } = player.components;
  const log = heard(player, "knockedout", "cometo");
  grogginess.AddGrogginess(1, 3);
  expect(locomotor.GetSpeedMultiplier()).toBeCloseTo(0.5);
  grogginess.AddGrogginess(1, 3);
  wait(10);
  expect([log, locomotor.GetSpeedMultiplier()]).toEqual([["knockedout", "cometo"], 1]);
});

test("a den lets its children out, takes them back and replaces the lost", () => {
  const { make, define, wait } = homestead();
  define("spider", { knownlocations: {} });
  const den = make({ childspawner: { childname: "spider" } }, 5);
  const { childspawner } = den.components;
  childspawner.SetMaxChildren(2);
  childspawner.SetRegenPeriod(3, 0);
  const [first, second] = childspawner.ReleaseAllChildren();
  expect([
    first.components.homeseeker.home === den,
    first.components.knownlocations.GetLocation("home").x,
  ]).toEqual([true, 5]);
  childspawner.GoHome(first);
  second.Remove();
  expect(childspawner.NumChildren()).toBe(1);
  wait(3);
  expect(childspawner.childreninside).toBe(2);
});

test("a periodic spawner stops at its density", () => {
  const { world, make, wait } = homestead();
  make({
    periodicspawner: { prefab: "berries", basetime: 1, randtime: 0, range: 5, density: 2 },
  }).components.periodicspawner.Start();
  wait(5);
  expect([...world.entities.values()].filter((inst) => inst.prefab === "berries")).toHaveLength(2);
});

test("a player is near inside one radius, and far only beyond the other", () => {
  const { world, make, wait } = homestead();
  const player = make({});
  world.players.push(player);
  const { playerprox } = make({ playerprox: { near: 2, far: 5 } }).components;
  const seen = [3, 1, 4, 6].map((x) => {
    player.Transform.SetPosition(x, 0, 0);
    wait(1);
    return playerprox.IsPlayerClose();
  });
  expect(seen).toEqual([false, true, true, false]);
});

test("an aura moves sanity, less with distance", () => {
  const { make, wait } = homestead();
  const { sanity } = make({ sanity: {} }).components;
  make({ sanityaura: { aura: -8 } }, 2);
  wait(5);
  expect(sanity.current).toBeCloseTo(90, 0);
});

test("a name, a text, a place and a switch are saved", () => {
  const { world, define, reload, wait } = homestead();
  define("sign", { named: { nameformat: "Old %s" }, writeable: {}, knownlocations: {}, machine: {} });
  const sign = world.spawn("sign");
  sign.components.named.SetName("Oak");
  sign.components.writeable.SetText("North");
  sign.components.knownlocations.RememberLocation("well", { x: 1, y: 0, z: 2 });
  sign.components.machine.TurnOn();
  const loaded = reload(sign);
  wait(3);
  expect([
    loaded.name,
    loaded.components.writeable.GetText(),
    loaded.components.knownlocations.GetLocation("well").z,
  ]).toEqual(["Old Oak", "North", 2]);
  expect(["turnedon", "cooldown", "writeable"].map((tag) => loaded.HasTag(tag))).toEqual([
    true,
    false,
    false,
  ]);
  loaded.RemoveComponent("machine");
  expect(loaded.HasTag("turnedon")).toBe(false);
});

test("a staff casts only on what it is meant for", () => {
  const { make } = homestead();
  const staff = make({
    spellcaster: { spell: vi.fn(), canuseontargets: true, canonlyuseonlocomotors: true },
  });
  const can = (target?) => staff.components.spellcaster.CanCast(undefined, target);
  expect([can(make({ locomotor: {} })), can(make({})), can()]).toEqual([true, false, false]);
  expect([staff.HasTag("castonlocomotors"), staff.HasTag("castontargets")]).toEqual([true, false]);
});

test("a book costs a use and sanity only when its spell works", () => {
  const { make } = homestead();
  const { reader, sanity } = make({ reader: {}, sanity: {} }).components;
  const onread = vi.fn().mockReturnValueOnce([false, "NOBIRDS"]).mockReturnValue(true);
  const book = make({ finiteuses: {}, book: { onread, read_sanity: -30 } });
  expect([reader.Read(book), reader.Read(book)]).toEqual([
    [false, "NOBIRDS"],
    [true, undefined],
  ]);
  expect([sanity.current, book.components.finiteuses.current]).toEqual([70, 99]);
});

test("a teleporter takes a leader's followers along, unless it is off", () => {
  const { make } = homestead();
  const { teleporter } = make({ teleporter: { targetTeleporter: make({}, 40) } }).components;
  const [leader, pig] = [make({ leader: {} }), make({ follower: {} })];
  leader.components.leader.AddFollower(pig);
  teleporter.Activate(leader);
  expect([leader, pig].map((inst) => inst.GetPosition().x)).toEqual([40, 40]);
  teleporter.SetEnabled(false);
  expect(teleporter.Activate(leader)).toBe(false);
});

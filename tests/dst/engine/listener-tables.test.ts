import { expect, test } from "vitest";
import { startBare } from "../../helpers.js";

test("a mod finds another's listener and task in the entity's tables, and removes them", () => {
  const game = startBare();
  game.run(`local ear, bell = CreateEntity(), CreateEntity()
    print(ear.event_listening, ear.pendingtasks)
    ear:ListenForEvent("ring", function() print("rang") end, bell)
    ear:ListenForEvent("knock", print, bell)
    local task = ear:DoTaskInTime(1, print)
    print(next(ear.pendingtasks) == task)
    ear.event_listening.ring[bell][1]()
    ear:RemoveEventCallback("knock", bell.event_listeners.knock[ear][1], bell)
    bell.event_listeners.ring[ear] = nil
    bell:PushEvent("ring")
    bell:PushEvent("knock")`);
  expect(game.output).toEqual(["nil\tnil", "true", "rang"]);
});

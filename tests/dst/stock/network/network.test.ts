import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

test("a mod's RPC reaches the server on the next frame, and its answer reaches the client", () => {
  const game = startWith({
    "modmain.lua": `
      AddModRPCHandler("shop", "buy", function(player, item, gap, count)
        print(player.prefab, item, gap, count)
        SendModRPCToClient(GetClientModRPC("shop", "receipt"), player.userid, count * 2)
        SendModRPCToClient(GetClientModRPC("shop", "receipt"), "someone else", 0)
      end)
      AddClientModRPCHandler("shop", "receipt", print)`,
  });
  game.run(`SendModRPCToServer(MOD_RPC.shop.buy, "axe", nil, 3)`);
  expect(game.output).toEqual([]);
  game.tick(2);
  expect(game.output).toEqual(["wilson\taxe\tnil\t3", "6"]);
});

test("a shard RPC names its sender, and no RPC carries a plain table", () => {
  const game = startWith({ "modmain.lua": `AddShardModRPCHandler("sync", "day", print)` });
  game.run(
    `SendModRPCToShard(SHARD_MOD_RPC.sync.day, nil, 7) SendModRPCToShard(SHARD_MOD_RPC.sync.day, { 2 }, 8)`,
  );
  game.tick(1);
  expect(game.output).toEqual(["1\t7"]);
  expect(() => game.run("SendModRPCToShard(SHARD_MOD_RPC.sync.day, nil, {})")).toThrow(
    /cannot carry a table/,
  );
  expect(() => game.run(`SendModRPCToServer(GetModRPC("sync", "night"))`)).toThrow(/no such mod RPC/);
});

test("announcements and chat pass a mod's hook and reach the host", () => {
  const game = startWith({
    "modmain.lua": `
      local say = GLOBAL.Networking_Say
      GLOBAL.Networking_Say = function(guid, userid, name, prefab, message, ...)
        return say(guid, userid, "Ann", prefab, message:upper(), ...)
      end`,
  });
  const heard: string[] = [];
  game.world.events.on("announcement", (text) => heard.push(text));
  game.run(`TheNet:Announce("dusk") TheNet:Say("hello")`);
  expect(heard).toEqual(["dusk", "Ann: HELLO"]);
  expect(game.run("return ChatHistory:GetChatMessageAtIndex(2).message")).toBe("dusk");
});

test("the player is the one client, and TheNet's methods can be patched", () => {
  const game = startWith({
    "modmain.lua": "GLOBAL.getmetatable(GLOBAL.TheNet).__index.GetPVPEnabled = function() return true end",
  });
  expect(game.run("return UserToPlayer(TheNet:GetClientTable()[1].userid)")).toBe(game.player);
  expect(game.run("return TheNet:GetPVPEnabled() and TheNet:GetIsServer()")).toBe(true);
  expect(game.run(`TheNet:Kick("x") return TheNet.requests.Kick[1]`)).toBe("x");
  expect(() => game.run("TheNet:NoSuchMethod()")).toThrow(/NoSuchMethod/);
});

test("a slash command gets its parameters by name, and is refused without them", () => {
  const game = startWith({
    "modmain.lua": `
      AddUserCommand("gift", {
        aliases = { "g" }, params = { "item", "count" }, paramsoptional = { false, true },
        serverfn = function(params, caller) print(params.item, params.count, params.rest, caller.prefab) end,
      })`,
  });
  game.run(
    `for _, line in ipairs({ "gift axe 2 with love", "G log", "gift" }) do TheNet:SendSlashCmdToServer(line) end`,
  );
  expect(game.output).toEqual(["axe\t2\twith love\twilson", "log\tnil\tnil\twilson"]);
  expect(game.run("return ChatHistory:GetChatMessageAtIndex(1).message")).toMatch(/needs: item, count/);
});

test("a web query fails, later", () => {
  const game = startWith({});
  game.run(`TheSim:QueryServer("anywhere", function(_, succeeded) print(succeeded) end)`);
  expect(game.output).toEqual([]);
  game.tick(1);
  expect(game.output).toEqual(["false"]);
});

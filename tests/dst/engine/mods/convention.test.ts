import { expect, test } from "vitest";
import { mod, startBare } from "../../../helpers.js";

const withInfo = (id, info, main = "print(modname)") => mod(id, main, { "modinfo.lua": info });

test("mods load by priority, then dependency, then name", () => {
  const game = startBare([
    withInfo("a", `name = "Z"`),
    withInfo("b", `name = "A" mod_dependencies = { { Z = true } }`),
    withInfo("c", `name = "M"`),
    withInfo("d", `priority = "0.5"`),
    withInfo("e", "priority = -1e12"),
    withInfo("f", "priority = 2^40"),
  ]);
  expect(game.output.join("")).toBe("fdabce");
});

test("a manifest has its three names and string methods", () => {
  const info = `name = ChooseTranslationTable({ "Lamp", de = "Lampe" }):upper() .. folder_name version = " 1.0B "`;
  const game = startBare([withInfo("x", info, "print(modinfo.name, modinfo.version)")], { locale: "de" });
  expect(game.output).toEqual(["LAMPEx\t1.0b"]);
});

const OPTIONS = `configuration_options = {
  { name = "size", default = 2, options = { { data = 1 }, { data = 2 }, { data = 3 } } },
  { name = "", options = { { description = "", data = 0 } }, default = 0 },
  { name = "on", default = true, options = { { data = true }, { data = false } } },
}`;
const SHOW = `print(GetModConfigData("size"), GetModConfigData("on"), GetModConfigData("none"))`;

test("the host's values beat saved settings, which beat the defaults", () => {
  const store = new Map();
  const saver = startBare([withInfo("m", OPTIONS, SHOW)], { store });
  saver.run(
    `KnownModIndex:SaveConfigurationOptions(nil, "m", { { name = "size", saved = 3 }, { name = "on", saved = false } })`,
  );
  const config = `return { m = { configuration_options = { size = 1 } } }`;
  const outputs = [
    saver,
    startBare([withInfo("m", OPTIONS, SHOW)], { store }),
    startBare([withInfo("m", OPTIONS, SHOW)], { store, config }),
  ];
  expect(outputs.map(({ output }) => output[0])).toEqual(["2\ttrue\tnil", "3\tfalse\tnil", "1\tfalse\tnil"]);
});

test("settings in the first format still open", () => {
  const saved = `return {[1]={["name"]="size",["saved"]=3},[2]={["name"]="on",["saved"]=false}}\n`;
  const store = new Map([["mod_config_data/modconfiguration_m", Buffer.from(saved)]]);
  expect(startBare([withInfo("m", OPTIONS, SHOW)], { store }).output).toEqual(["3\tfalse\tnil"]);
});

test("modimport runs in the mod each time, and require once in the global table", () => {
  const game = startBare([
    mod("a", `modimport("lib/count.lua") modimport("lib\\\\count") print(count, require("a.shared").n)`, {
      "lib/count.lua": "count = (count or 0) + 1",
      "scripts/a/shared.lua": "Runs = (Runs or 0) + 1 return { n = Runs, env = modname }",
    }),
    mod("b", `print(require("a.shared").n, require("a.shared").env, GLOBAL.drive)`),
  ]);
  expect(game.output).toEqual(["2\t1", "1\tnil\tnil"]);
});

test("a mod's own module named modsettings does not disturb the mod index", () => {
  const main = `print(require("modsettings"), GLOBAL.KnownModIndex:GetModConfigurationPath(modname))`;
  const game = startBare([mod("m", main, { "scripts/modsettings.lua": `return "mine"` })]);
  expect(game.output).toEqual(["mine\tmod_config_data/modconfiguration_m"]);
});

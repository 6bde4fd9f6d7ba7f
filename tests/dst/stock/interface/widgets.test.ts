import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

/** A game with an empty screen open. `build` fills it, with `T` for the templates. */
function withScreen(build: string) {
  const game = startWith({ "modmain.lua": "" });
  game.run(`
    local T, Widget = require("widgets/redux/templates"), require("widgets/widget")
    screen, log = require("widgets/screen")("Test"), {}
    function note(what) return function(...) table.insert(log, table.concat({ what, ... }, ":")) end end
    function click(widget) TheFrontEnd:Hover(widget) drive.click() end
    ${build}
    TheFrontEnd:PushScreen(screen)
  `);
  return Object.assign(game, { log: () => game.run(`return table.concat(log, " ")`) });
}

test("a click reaches the button under the cursor, and not the world", () => {
  const game = withScreen(`
    screen:AddChild(T.StandardButton(note("ok"), "OK"))
    TheInput:AddControlHandler(CONTROL_PRIMARY, function(down) note("world")(tostring(down)) end)
  `);
  game.run(`click(TheFrontEnd:FindWidget("OK"))`);
  expect(game.log()).toBe("ok");
  game.run("drive.mouse(3, 3) drive.click()");
  expect(game.log()).toBe("ok world:true world:false");
});

test("a disabled or selected button ignores clicks, and a hidden one cannot be reached", () => {
  const game = withScreen(`button = screen:AddChild(T.StandardButton(note("ok"), "OK"))`);
  game.run("button:Disable() click(button) button:Enable() button:Select() click(button)");
  expect(game.log()).toBe("");
  expect(() => game.run("button:Hide() click(button)")).toThrow('"OK" is hidden');
});

test("arrow keys move the focus along a menu, and Enter presses", () => {
  const game = withScreen(`
    screen.default_focus = screen:AddChild(T.StandardMenu({
      { text = "One", cb = note("one") }, { text = "Two", cb = note("two") },
    }, -40))
  `);
  game.run("drive.key(KEY_ENTER) drive.key(KEY_DOWN) drive.key(KEY_DOWN) drive.key(KEY_ENTER)");
  expect(game.log()).toBe("one two");
});

test("a spinner reports steps, stops at its end, and is silent when set", () => {
  const game = withScreen(`
    spinner = screen:AddChild(T.StandardSpinner({ { text = "A", data = 1 }, { text = "B", data = 2 } },
      100, 30, nil, nil, note("changed")))
  `);
  game.run("click(spinner.rightimage) click(spinner.rightimage) spinner:SetSelected(1)");
  expect(game.log()).toBe("changed:2:1");
  expect(game.run("return spinner.text:GetString()")).toBe("A");
});

test("a text box takes what is typed, within its filter and limit", () => {
  const game = withScreen(`
    box = screen:AddChild(T.StandardSingleLineTextEntry("")).textbox
    box:SetCharacterFilter("0123456789")
    box:SetTextLengthLimit(3)
    box.OnTextEntered = note("entered")
  `);
  game.run("click(box)");
  game.world.input.typeText("1a2345");
  game.run("drive.key(KEY_BACKSPACE) drive.key(KEY_ENTER)");
  expect(game.log()).toBe("entered:12");
  expect(game.run("return box:IsEditing()")).toBe(false);
});

test("a scrolling grid shows a window of its data", () => {
  const game = withScreen(`
    list = screen:AddChild(T.ScrollingGrid({ "a", "b", "c", "d", "e", "f" }, {
      num_columns = 2, num_visible_rows = 2, widget_width = 10, widget_height = 10,
      item_ctor_fn = function() return Widget("cell") end,
      apply_fn = function(_, cell, data) cell.data = data end,
    }))
  `);
  game.run("click(list.down_button) click(list.down_button)");
  expect(game.run("return list:GetListWidgets()[1].data")).toBe("c");
});

test("Escape presses a dialog's last button, and the screen below gets its focus back", () => {
  const game = withScreen(`screen.default_focus = screen:AddChild(T.StandardButton(nil, "Below"))`);
  const popped: string[] = [];
  game.world.events.on("screenPopped", (name) => popped.push(name));
  game.run(`
    dialog = require("screens/redux/popupdialog")("Sure?", "", {
      { text = "Yes", cb = note("yes") }, { text = "No", cb = function() TheFrontEnd:PopScreen() end },
    })
    TheFrontEnd:PushScreen(dialog)
    drive.key(KEY_ESCAPE)
  `);
  expect(popped).toEqual(["PopupDialogScreen"]);
  expect(game.run("return TheFrontEnd:GetFocusWidget():GetText()")).toBe("Below");
  expect(game.run("return dialog.dialog.title.inst:IsValid()")).toBe(false);
});

test("widgets move and update while the world is paused, until they are killed", () => {
  const game = withScreen(`
    widget = screen:AddChild(Widget("mover"))
    widget.OnUpdate = function() widget.updates = (widget.updates or 0) + 1 end
    widget:StartUpdating()
    widget:MoveTo(Vector3(0, 0, 0), Vector3(90, 0, 0), 0.1, note("arrived"))
  `);
  game.world.paused = true;
  game.tick(5);
  expect([game.log(), game.run("return widget:GetPosition().x")]).toEqual(["arrived", 90]);
  game.run("widget:Kill() drive.tick(5)");
  expect(game.run("return widget.updates")).toBe(5);
});

test("the camera turns towards its heading", () => {
  const game = startWith({ "modmain.lua": "" });
  expect(game.run("return TheCamera:GetHeading()")).toBe(45);
  game.run("TheCamera:SetHeadingTarget(90) drive.wait(1)");
  expect(game.run("return TheCamera:GetHeading()")).toBeCloseTo(90);
  expect(game.run("return TheCamera:GetDownVec().z")).toBeCloseTo(1);
});

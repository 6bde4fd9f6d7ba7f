import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    floater?: Floater;
  }
}

interface SwapData {
  bank?: string;
  anim?: string;
  sym_name?: string;
  sym_build?: string;
}

/** Notices when an item lands on water, and holds how it should look there. */
export class Floater extends Component {
  size?: string = "small";
  vert_offset?: number;
  xscale = 1;
  yscale = 1;
  zscale = 1;
  bob_percent = 1;
  splash = true;
  do_bank_swap?: boolean = false;
  float_index = 1;
  /** `bank`, `anim`, `sym_name` and `sym_build`. */
  swap_data?: SwapData;
  showing_effect = false;

  constructor(inst: Entity) {
    super(inst);
    this.listen("on_landed", () => this.OnLandedServer());
    this.listen("on_no_longer_landed", () => this.OnNoLongerLandedServer());
  }

  SetSize(size?: string): void {
    this.size = size;
  }

  SetVerticalOffset(offset?: number): void {
    this.vert_offset = offset;
  }

  SetSwapData(data?: SwapData): void {
    this.swap_data = data;
  }

  /**
   * One number, or a list of three.
   * @lua (scale?: number | table)
   */
  SetScale(scale?: number | number[]): void {
    if (scale === undefined) return;
    const [x = 1, y = x, z = x] = typeof scale === "number" ? [scale] : Object.values(scale);
    [this.xscale, this.yscale, this.zscale] = [x, y, z];
  }

  SetBankSwapOnFloat(swap?: boolean, index = 1, data?: SwapData): void {
    this.do_bank_swap = swap;
    this.float_index = index;
    this.swap_data = data;
  }

  IsFloating(): boolean {
    return this.showing_effect;
  }

  ShouldShowEffect(): boolean {
    return this.inst.IsOnOcean();
  }

  SwitchToFloatAnim(): void {
    const { AnimState } = this.inst;
    if (!this.do_bank_swap || !AnimState) return;
    AnimState.SetBankAndPlayAnimation("floating_item", this.float_index < 0 ? "left" : "right");
    AnimState.SetFrame(Math.abs(this.float_index));
    AnimState.Pause();
    const { sym_build, sym_name = sym_build } = this.swap_data ?? {};
    if (sym_build && sym_name) AnimState.OverrideSymbol("swap_spear", sym_build, sym_name);
  }

  SwitchToDefaultAnim(force?: boolean): void {
    const { AnimState, prefab } = this.inst;
    const { bank = prefab, anim = "idle" } = this.swap_data ?? {};
    if (!(this.do_bank_swap || force) || !AnimState || !bank) return;
    AnimState.SetBankAndPlayAnimation(bank, anim);
    AnimState.Resume();
    AnimState.ClearOverrideSymbol("swap_spear");
  }

  OnLandedServer(): void {
    if (this.showing_effect || !this.ShouldShowEffect()) return;
    this.inst.components.inventoryitem?.AddMoisture(tuning(this.world, "OCEAN_WETNESS"));
    this.OnLandedClient();
    this.inst.PushEvent("floater_startfloating");
    this.SwitchToFloatAnim();
  }

  OnLandedClient(): void {
    this.showing_effect = true;
    this.inst.AnimState?.SetFloatParams(-0.05, 1, this.bob_percent);
  }

  OnNoLongerLandedServer(): void {
    if (!this.showing_effect) return;
    this.OnNoLongerLandedClient();
    this.inst.PushEvent("floater_stopfloating");
    this.SwitchToDefaultAnim();
  }

  OnNoLongerLandedClient(): void {
    this.showing_effect = false;
    this.inst.AnimState?.SetFloatParams(0, 0, 0);
  }
}

import { callForResults, truthy } from "../../../declarations/callbacks.js";
import { DEGREES, Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";
import type { Recipe } from "../building/recipe.js";
import type { Reticule } from "../magic/reticule.js";
import { type BufferedAction, bufferAction, goAndDo } from "../support/actions.js";
import { hasStateTag } from "../support/helpers.js";
import { CONTROLS } from "./controls.js";
import { Previews } from "./playercontroller/previews.js";
import { findEnemy, findWork } from "./playercontroller/targets.js";

declare module "../../../world/entity.js" {
  interface Components {
    playercontroller?: PlayerController;
  }
}

/** Actions for which an item is not first taken in hand. */
const NEVER_EQUIPPED_FOR = [
  "DROP",
  "COMBINESTACK",
  "STORE",
  "EQUIP",
  "GIVE",
  "GIVETOPLAYER",
  "ADDFUEL",
  "DEPLOY",
];

/** Turns the local player's input into actions. */
export class PlayerController extends Component {
  /** Of a structure. */
  placer?: Entity;
  placer_recipe?: Recipe;
  placer_recipe_skin?: string;
  /** Of the deployable item on the cursor. */
  deployplacer?: Entity;
  /** False keeps `deployplacer` away. */
  deploy_mode = true;
  /** From the `tile_placer` of the right-click action. */
  terraformer?: Entity;
  /** That of the item being aimed. */
  reticule?: Reticule;
  ismastersim = true;
  /** Whether the movement controls are steering it. */
  directwalking = false;
  LMBaction?: BufferedAction;
  RMBaction?: BufferedAction;
  /** Gets the player and a target; gives an action, and whether to go on if none. */
  actionbuttonoverride?: (inst: Entity, target?: Entity) => [BufferedAction | undefined, unknown];
  private readonly previews = new Previews(this);
  private isOn = true;
  private isMapOn = true;
  private readonly stopHearingReloads = this.world.events.on("reloaded", () => this.afterReload());

  constructor(inst: Entity) {
    super(inst);
    inst.StartUpdatingComponent(this);
  }

  get locomotor() {
    return this.inst.components.locomotor;
  }

  Enable(enabled = false): void {
    this.isOn = enabled;
  }

  IsEnabled(): boolean {
    return this.isOn;
  }

  EnableMapControls(enabled = false): void {
    this.isMapOn = enabled;
  }

  IsMapControlsEnabled(): boolean {
    return this.isMapOn;
  }

  IsBusy(): boolean {
    return hasStateTag(this.inst, "busy");
  }

  IsDoingOrWorking(): boolean {
    return hasStateTag(this.inst, "doing") || hasStateTag(this.inst, "working");
  }

  CanLocomote(): boolean {
    return this.locomotor !== undefined;
  }

  UsingMouse(): boolean {
    return !this.world.input.ControllerAttached();
  }

  IsControlPressed(control?: number): boolean {
    return this.inst === this.world.player && this.world.input.IsControlPressed(control);
  }

  IsAnyOfControlsPressed(...controls: number[]): boolean {
    return controls.some((control) => this.IsControlPressed(control));
  }

  /** A host predicts nothing, so there is nothing to pause. */
  RemotePausePrediction(_frames?: number): void {}

  OnControl(control: number, down = false): void {
    if (!this.IsEnabled() || this.world.paused) return;
    if (control === CONTROLS.PRIMARY) this.OnLeftClick(down);
    else if (control === CONTROLS.SECONDARY) this.OnRightClick(down);
    else if (down) this.onButton(control);
  }

  OnLeftClick(down = false): void {
    if (!down || this.world.input.GetHUDEntityUnderMouse() || this.confirmAim() || this.confirmPreview())
      return;
    const act = this.GetLeftMouseAction();
    // A click that fails to deploy an item must not drop it.
    if (this.deployplacer && !act?.target) return;
    this.DoAction(act ?? bufferAction(this.inst, "WALKTO", { pos: this.world.input.GetWorldPosition() }));
  }

  OnRightClick(down = false): void {
    if (!down || this.world.input.GetHUDEntityUnderMouse()) return;
    if (this.placer) {
      this.CancelPlacement();
    } else if (this.IsAOETargeting()) {
      this.CancelAOETargeting();
    } else if (!this.confirmPreview()) {
      const act = this.GetRightMouseAction();
      if (act) this.DoAction(act);
      else this.inst.components.inventory?.ReturnActiveItem();
    }
  }

  GetLeftMouseAction(): BufferedAction | undefined {
    this.pickActions();
    return this.LMBaction;
  }

  GetRightMouseAction(): BufferedAction | undefined {
    this.pickActions();
    return this.RMBaction;
  }

  GetItemSelfAction(item?: Entity): BufferedAction | undefined {
    return item && this.picker?.GetInventoryActions(item, true)[0];
  }

  GetItemUseAction(item?: Entity, target?: Entity): BufferedAction | undefined {
    const best = (right: boolean) => item && target && this.picker?.GetUseItemActions(target, item, right)[0];
    return best(true) ?? best(false);
  }

  GetActionButtonAction(target?: Entity): BufferedAction | undefined {
    if (!this.IsEnabled() || this.IsBusy()) return undefined;
    const override = this.actionbuttonoverride;
    const [act, mayGoOn] = override ? callForResults(override, this.inst, target) : [undefined, true];
    return act || (truthy(mayGoOn) ? findWork(this.inst, target) : undefined);
  }

  DoActionButton(): void {
    if (this.placer) this.confirmPreview();
    else this.DoAction(this.GetActionButtonAction());
  }

  GetAttackTarget(force = false, target?: Entity): Entity | undefined {
    return findEnemy(this.inst, force, target);
  }

  DoAttackButton(wanted?: Entity): void {
    const target = this.GetAttackTarget(this.IsControlPressed(CONTROLS.FORCE_ATTACK), wanted);
    if (target) this.DoAction(bufferAction(this.inst, "ATTACK", { target }));
  }

  /** The screen has +z up and +x to the right. */
  DoDirectWalking(_dt?: number): void {
    const axis = (less: number, more: number) =>
      Number(this.IsControlPressed(more)) - Number(this.IsControlPressed(less));
    const x = axis(CONTROLS.MOVE_LEFT, CONTROLS.MOVE_RIGHT);
    const z = axis(CONTROLS.MOVE_DOWN, CONTROLS.MOVE_UP);
    const isSteered = (x !== 0 || z !== 0) && this.IsEnabled();
    if (isSteered && !this.IsBusy()) this.locomotor?.RunInDirection(Math.atan2(-z, x) / DEGREES);
    else if (this.directwalking && !isSteered) this.locomotor?.Stop();
    this.directwalking = isSteered;
  }

  /** Walks there, and does it. */
  DoAction(act?: BufferedAction): void {
    if (!act || this.IsBusy() || !truthy(act.IsValid())) return;
    this.DoActionAutoEquip(act);
    goAndDo(this.inst, act);
  }

  DoActionAutoEquip({ action, invobject }: BufferedAction): void {
    const { inventory } = this.inst.components;
    const equippable = invobject?.components.equippable;
    if (equippable?.equipslot !== "hands" || equippable.IsEquipped()) return;
    if (!NEVER_EQUIPPED_FOR.includes(action.id)) inventory?.Equip(invobject);
  }

  // Previews of what is about to be placed.

  StartBuildPlacementMode(recipe: Recipe, skin?: string): void {
    this.previews.previewStructure(recipe, skin);
  }

  CancelPlacement(): void {
    this.placer_recipe = this.placer_recipe_skin = undefined;
    this.previews.drop("placer");
  }

  CancelDeployPlacement(): void {
    this.previews.dropItem();
  }

  // Aiming an item's spell at a point.

  StartAOETargetingUsing(item?: Entity): void {
    this.CancelAOETargeting();
    const targeting = item?.components.aoetargeting;
    if (targeting?.IsEnabled()) targeting.StartTargeting();
  }

  IsAOETargeting(): boolean {
    return this.reticule?.inst.components.aoetargeting !== undefined && this.reticule.inst.IsValid();
  }

  CancelAOETargeting(): void {
    this.reticule?.inst.components.aoetargeting?.StopTargeting();
  }

  GetAOETargetingPos(): Vector3 | undefined {
    const pos = this.reticule?.targetpos;
    return pos && new Vector3(pos.x, 0, pos.z);
  }

  /** Shows this item's reticule, in place of any other. */
  RefreshReticule(item?: Entity): void {
    this.reticule?.DestroyReticule();
    this.reticule = item?.components.reticule;
    this.reticule?.CreateReticule();
  }

  override OnUpdate(dt?: number): void {
    if (this.inst !== this.world.player) return;
    this.updatePreviews();
    this.DoDirectWalking(dt);
  }

  override OnRemoveEntity(): void {
    this.CancelPlacement();
    this.previews.dropOthers();
    this.stopHearingReloads();
  }

  override OnRemoveFromEntity(): void {
    this.OnRemoveEntity();
  }

  private get picker() {
    return this.inst.components.playeractionpicker;
  }

  private onButton(control: number): void {
    if (control === CONTROLS.CANCEL || control === CONTROLS.CONTROLLER_ALTACTION) this.CancelPlacement();
    else if (control === CONTROLS.ATTACK || control === CONTROLS.CONTROLLER_ATTACK) this.DoAttackButton();
    else if (control === CONTROLS.ACTION) this.DoActionButton();
    else if (control === CONTROLS.CONTROLLER_ACTION && !this.confirmPreview()) this.DoActionButton();
  }

  private pickActions(): void {
    [this.LMBaction, this.RMBaction] = this.placer ? [] : (this.picker?.DoGetMouseActions() ?? []);
  }

  private updatePreviews(): void {
    this.previews.dropRemoved();
    const { inst } = this;
    const inventory = this.IsEnabled() && !this.placer ? inst.components.inventory : undefined;
    const item = inventory?.GetActiveItem();
    const isDeployable = this.deploy_mode && item?.replica.inventoryitem?.IsDeployable(inst);
    this.previews.previewItem(isDeployable ? item : undefined);
    // Picking actions runs scripts, and is spared while there is no tool whose work could have a preview.
    const hasTool = !isDeployable && (item ?? inventory?.GetEquippedItem("hands"));
    const act = hasTool ? this.GetRightMouseAction() : undefined;
    this.previews.previewWork(act?.action.tile_placer || undefined, act?.invobject);
  }

  /** Does what the preview shows. False if there is none, or if the click should have its ordinary effect. */
  private confirmPreview(): boolean {
    // The cursor or the keys may have changed since the last frame.
    this.updatePreviews();
    const placer = this.previews.activePlacer;
    placer?.OnUpdate(0);
    if (this.placer) {
      this.previews.build();
      return true;
    }
    if (!placer || (this.deployplacer && !truthy(placer.can_build))) return false;
    const act = this.deployplacer ? placer.GetDeployAction() : this.RMBaction;
    const isAtPreview = placer.isOnGrid || !this.UsingMouse();
    const pt = isAtPreview ? placer.inst.GetPosition() : this.world.input.GetWorldPosition();
    act?.SetActionPoint(pt);
    this.DoAction(act);
    return true;
  }

  /** A rebuilt player has a new controller, and this one, which knows what was going on, retires. */
  private afterReload(): void {
    const heir = this.inst.components.playercontroller;
    this.previews.handOver(heir);
    if (heir !== this) this.stopHearingReloads();
    if (this.inst === this.world.player) heir?.updatePreviews?.();
  }

  /** False if nothing is being aimed. A spell that may be repeated stays aimed. */
  private confirmAim(): boolean {
    const { inst, reticule } = this;
    if (!reticule || !this.IsAOETargeting()) return false;
    reticule.OnWallUpdate();
    const pos = this.GetAOETargetingPos();
    const { aoespell, aoetargeting } = reticule.inst.components;
    if (!aoespell?.CanCast(inst, pos)) return true;
    reticule.PingReticuleAt(pos);
    if (!aoetargeting?.ShouldRepeatCast(inst)) this.CancelAOETargeting();
    this.DoAction(
      bufferAction(inst, "CASTAOE", { invobject: reticule.inst, pos, distance: aoetargeting?.GetRange() }),
    );
    return true;
  }
}

/** Sends the world's controls to whoever is the local player. No controller holds a handler that could outlive it. */
export function connectControls(world: World): void {
  world.input.AddGeneralControlHandler((control, down) => {
    world.player?.components.playercontroller?.OnControl(control, down);
  });
}

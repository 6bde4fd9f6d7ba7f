import { Component } from "../../../runtime/dst/engine/component.js";
import { World } from "../../../runtime/dst/engine/world.js";
import * as engine from "../../world/helpers.js";

export const forgivingWorld = () => engine.forgivingWorld(new World());

export const addComponent = (inst, name, methods = {}) => engine.addComponent(inst, name, methods, Component);

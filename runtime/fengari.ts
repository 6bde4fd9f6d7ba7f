export { js } from "./fengari/js.js";

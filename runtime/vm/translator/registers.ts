import { CONSTANT } from "../opcodes.js";

/** A set of registers, one bit for each. */
export type Registers = bigint;

/** The register that an operand names, if it names one. */
export function only(operand: number): Registers {
  return operand < CONSTANT ? 1n << BigInt(operand) : 0n;
}

export function span(from: number, count: number): Registers {
  return ((1n << BigInt(count)) - 1n) << BigInt(from);
}

export function has(registers: Registers, operand: number): boolean {
  return (registers & only(operand)) !== 0n;
}

export function members(registers: Registers): number[] {
  const bits = registers.toString(2);
  const found: number[] = [];
  for (let register = 0; register < bits.length; register++) {
    if (bits[bits.length - 1 - register] === "1") found.push(register);
  }
  return found;
}

export function range(from: number, count: number): number[] {
  const numbers: number[] = [];
  while (numbers.length < count) numbers.push(from + numbers.length);
  return numbers;
}

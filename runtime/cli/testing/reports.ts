// A run's results as text: for people, and as TAP and JUnit XML for machines.

import { printable } from "../../mods/reports/mod-error.js";
import { paint } from "../terminal.js";
import type { Result } from "./runner.js";

const MARKS = {
  passed: ["green", "ok     "],
  failed: ["red", "FAILED "],
  pending: ["yellow", "pending"],
} as const;

const oneLine = (text: string) => printable(text.replace(/\r\n?|\n/g, " "));
const indent = (text: string, depth: number) => text.replace(/^/gm, " ".repeat(depth));
const details = ({ errors }: Result) => errors.map((error) => error.format()).join("\n");
const count = (results: readonly Result[], status: Result["status"]) =>
  results.filter((result) => result.status === status).length;
const seconds = (results: readonly Result[]) => results.reduce((sum, { ms }) => sum + ms, 0) / 1000;

/** With the file's name above it, if `previous` came from another. */
export function describeResult(result: Result, previous: Result | undefined): string {
  const { file, line, name, status } = result;
  const [colour, mark] = MARKS[status];
  const place = status === "failed" && line ? paint("dim", ` (line ${line})`) : "";
  return [
    ...(file === previous?.file ? [] : [oneLine(file)]),
    `  ${paint(colour, mark)} ${oneLine(name)}${place}`,
    ...(status === "failed" ? [indent(details(result), 4)] : []),
  ].join("\n");
}

export function summarise(results: readonly Result[]): string {
  const [passed, failed, pending] = [
    count(results, "passed"),
    count(results, "failed"),
    count(results, "pending"),
  ];
  const counts = `${passed} passed, ${failed} failed${pending > 0 ? `, ${pending} pending` : ""}`;
  return `${paint(failed > 0 ? "red" : "green", counts)} in ${seconds(results).toFixed(1)} s`;
}

export function toTap(results: readonly Result[]): string {
  const points = results.flatMap((result, at) => {
    const { file, line, name, status, errors } = result;
    const description = oneLine(`${file} > ${name}`).replace(/[\\#]/g, "\\$&");
    const point = `${at + 1} - ${description}`;
    if (status !== "failed") return [`ok ${point}${status === "pending" ? " # SKIP pending" : ""}`];
    // JSON's strings are YAML's too.
    const fields = { message: details(result), file: errors[0]?.file ?? file, line: errors[0]?.line ?? line };
    const yaml = Object.entries(fields).flatMap(([key, value]) =>
      value ? `  ${key}: ${JSON.stringify(value)}` : [],
    );
    return [`not ok ${point}`, "  ---", ...yaml, "  ..."];
  });
  return ["TAP version 13", `1..${results.length}`, ...points, ""].join("\n");
}

/** XML has no way to hold lone surrogates or the last two code points, even escaped. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const tag = name + given.map(([key, value]) => ` ${key}="${escapeXml(oneLine(String(value)))}"`).join("");
  return content === undefined ? `<${tag}/>` : `<${tag}>${content}</${name}>`;
}

function testCase(result: Result): string {
  const { file, line, name, status, errors } = result;
  const content = {
    passed: undefined,
    pending: element("skipped", {}),
    failed: element(
      "failure",
      { message: errors[0]?.reason, type: errors[0]?.code },
      escapeXml(details(result)),
    ),
  }[status];
  return element(
    "testcase",
    { name, classname: file, file, line, time: seconds([result]).toFixed(3) },
    content,
  );
}

export function toJunit(results: readonly Result[], mod: string): string {
  const group = (tag: string, name: string, members: readonly Result[], children: string[]) => {
    const totals = { tests: members.length, failures: count(members, "failed"), errors: 0 };
    const attributes = {
      name,
      ...totals,
      skipped: count(members, "pending"),
      time: seconds(members).toFixed(3),
    };
    return element(tag, attributes, ["", ...children, ""].join("\n"));
  };
  const suites = [...new Set(results.map(({ file }) => file))].map((file) => {
    const members = results.filter((result) => result.file === file);
    return group("testsuite", file, members, members.map(testCase));
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${group("testsuites", mod, results, suites)}\n`;
}

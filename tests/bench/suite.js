// Runs one suite for main.js, and sends it the rows.

const [name, word = ""] = process.argv.slice(2);
const { default: suite } = await import(`./suites/${name}.js`);
const isWanted = (label) => label.toLowerCase().includes(word.toLowerCase());
for await (const row of suite(isWanted)) process.send(row);

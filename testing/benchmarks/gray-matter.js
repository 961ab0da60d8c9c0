// Prints how many of the files in a folder gray-matter reads a second, as MatterRate does for Frontis.
const fs = require("fs");
const path = require("path");
const matter = require("gray-matter");

const [folder, seconds] = process.argv.slice(2);
const texts = fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), "utf8"));

function rate() {
  const start = performance.now();
  let reads = 0;
  let keys = 0;
  while (performance.now() - start < seconds * 1000) {
    // Given no options, gray-matter answers from a cache of whole texts and parses nothing.
    for (const text of texts) keys += Object.keys(matter(text, {}).data).length;
    reads += texts.length;
  }
  if (keys === 0) throw new Error("no front matter was read");
  return reads / ((performance.now() - start) / 1000);
}

rate();
console.log(rate());

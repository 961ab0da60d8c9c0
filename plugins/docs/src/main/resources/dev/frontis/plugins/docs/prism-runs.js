// Runs in Rhino at build time, beside Prism's core.

// The class of Rouge for each of Prism's kinds of token. An empty one is plain text.
var ROUGE = {
  comment: "c", prolog: "cp", doctype: "cp", directive: "cp", macro: "cp",
  keyword: "k", important: "k", atrule: "k", "boolean": "kc", nil: "kc", "null": "kc",
  builtin: "nb", "class-name": "nc", type: "kt", namespace: "nn", module: "nn",
  "function": "nf", "function-definition": "nf", annotation: "nd", decorator: "nd",
  tag: "nt", selector: "nt", "attr-name": "na", attribute: "na", property: "py", key: "py",
  variable: "nv", constant: "no", symbol: "ss", atom: "ss", entity: "ni", label: "nl",
  string: "s", "string-literal": "s", "attr-value": "s", url: "s", "char": "sc", regex: "sr",
  interpolation: "si", number: "m", operator: "o", punctuation: "p",
  inserted: "gi", deleted: "gd", title: "gh", bold: "gs", italic: "ge"
};

// Returns a line for each run of the code: its length, a space, and its class.
function runs(code, grammar) {
  var out = [];
  (function walk(token, type) {
    if (typeof token === "string") {
      out.push(token.length + " " + type);
    } else if (Array.isArray(token)) {
      token.forEach(function (inner) { walk(inner, type); });
    } else {
      var known = [token.type].concat(token.alias || []).filter(function (name) {
        return ROUGE.hasOwnProperty(name);
      });
      walk(token.content, known.length ? ROUGE[known[0]] : type);
    }
  })(Prism.tokenize(code, Prism.languages[grammar]), "");
  return out.join("\n");
}

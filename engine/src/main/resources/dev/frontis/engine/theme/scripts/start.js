// Runs before the first paint, so that the reader's choice of colours does not flash.
// Every page can be read and navigated without it.
(() => {
"use strict";
const root = document.documentElement;
root.classList.add("js");

// The parts below share these, and each keeps its own names in a block.
const words = { copy: "Copy", copied: "Copied", anchor: "Link to this section" };
const ready = (act) => addEventListener("DOMContentLoaded", act);
const each = (selector, act) => ready(() => document.querySelectorAll(selector).forEach((e) => act(e)));
ready(() => Object.assign(words, document.querySelector(".colophon")?.dataset));

#!/usr/bin/env node
import { loadFileCommands } from "./compiled-bundle";

/** These start from one precompiled file, in a fraction of the time that loading modules takes. */
const FILE_COMMANDS = ["inspect", "tec", "fit"];

if (FILE_COMMANDS.includes(process.argv[2])) void loadFileCommands().exports.runFileCommand();
else void import("./all-commands.js");

#!/usr/bin/env node
import { launch } from "./launch.js";

launch(["--as-rescript", ...process.argv.slice(2)]);

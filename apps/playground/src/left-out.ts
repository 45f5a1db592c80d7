// The bundle has this module in place of the packages that vite.config.ts leaves out.
throw new Error("This needs a solver that the page does not include. Use the command line.");

export {};

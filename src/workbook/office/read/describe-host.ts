import { pause } from "../../job";
import type { Host } from "../../workbook";

const PLATFORM_NAME: Readonly<Record<string, string | undefined>> = {
  PC: "Windows",
  Mac: "Mac",
  OfficeOnline: "the web",
  iOS: "iPad",
};

/** In milliseconds. */
const PATIENCE = 4_000;

export async function describeHost(): Promise<Host> {
  const { platform, version } = Office.context.diagnostics;
  return {
    description: `Excel on ${PLATFORM_NAME[platform] ?? platform} ${version}`,
    // Excel refuses while a cell is being edited and is silent behind a dialog, and the pane must open all the same.
    locale:
      (await Promise.race([numberLocale().catch(() => undefined), pause(PATIENCE, undefined)])) ?? navigator.language,
    // The web reports no theme, and is light whatever the system is.
    dark: isDark() ?? false,
    limitsPayloads: true,
  };
}

/** The regional settings decide how numbers are typed, unless Excel's own options set another decimal separator. */
function numberLocale(): Promise<string> {
  return Excel.run(async (context) => {
    const application = context.application.load("decimalSeparator");
    const culture = application.cultureInfo.load("name");
    await context.sync();
    if ((0.5).toLocaleString(culture.name).includes(application.decimalSeparator)) return culture.name;
    return application.decimalSeparator === "," ? "de-DE" : "en-US";
  });
}

/** Goes by the background colour, which older versions give without saying whether the theme is dark. */
function isDark(): boolean | undefined {
  const channels = backgroundColour()?.match(/[\da-f]{2}/gi);
  if (channels?.length !== 3) return undefined;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3 < 128;
}

function backgroundColour(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // A host without themes either has no such property or throws when it is read.
    return undefined;
  }
}

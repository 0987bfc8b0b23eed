const OFFICE_CDN = "https://appsforoffice.microsoft.com";
/** In Excel on the web, office.js loads MicrosoftAjax.js from here. */
const AJAX_CDN = "https://ajax.aspnetcdn.com";

/** Nothing may be sent to another address, which also shuts out the telemetry frame of office.js. */
function securityPolicy(scriptHosts: readonly string[]): string {
  return [
    "default-src 'none'",
    ["script-src 'self'", ...scriptHosts].join(" "),
    // Fluent UI and office.js both add style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export function page(head: string, body: string, scriptHosts: readonly string[] = []): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy(scriptHosts)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>JTC for Excel</title>
<link rel="icon" href="assets/icon-32.png">
${head}
</head>
<body>
${body}
</body>
</html>
`;
}

const PANE_STYLE = "<style>body { margin: 0 }</style>";

/** `async` keeps the pane's code from holding up the formulas. */
const PANE = `<div id="root"></div>
<noscript>JTC needs JavaScript.</noscript>
<script async src="taskpane.js"></script>`;

export const taskpanePage = (): string =>
  page(
    `${PANE_STYLE}
<script src="${OFFICE_CDN}/lib/1/hosted/office.js"></script>
<script src="functions.js"></script>`,
    PANE,
    [OFFICE_CDN, AJAX_CDN],
  );

/** The same pane without office.js, so that it opens where Microsoft's servers cannot be reached. */
export const browserPage = (): string => page(PANE_STYLE, PANE);

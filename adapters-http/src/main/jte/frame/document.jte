@import gg.jte.Content
@param String title
@param Content body
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"allowEval": false, "allowScriptTags": false, "includeIndicatorStyles": false, "historyEnabled": false, "attributesToSettle": [], "responseHandling": [{"code": "...", "swap": true}]}'>
  <title>${title} · Assay</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/portal.css">
  <script src="/assets/htmx.min.js" defer></script>
  <script src="/assets/portal.js" defer></script>
</head>
<body>
${body}
</body>
</html>

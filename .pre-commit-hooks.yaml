- id: mdsum
  name: mdsum
  description: Check changed documents, and the summary of each changed source.
  language: script
  entry: mdsum --with-summaries
  files: '(?i)\.(md|markdown|mdx|html?|tex|inventory\.json)$'
  require_serial: true

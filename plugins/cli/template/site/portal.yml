# Builds the portal and publishes it on GitHub Pages, whenever main changes.
# In the repository's settings, under Pages, set the source to "GitHub Actions".
# Anyone who can open the portal can read every rating and bridge file in it.
name: Publish the portal
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: portal
jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci
      # With the last build's cache, only the bridges that have changed are rated and printed again.
      - uses: actions/cache@v5
        with:
          path: node_modules/.astro
          key: portal-${{ github.run_id }}
          restore-keys: portal-
      - run: npx astro build --site "${{ steps.pages.outputs.origin }}" --base "${{ steps.pages.outputs.base_path }}/"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v5

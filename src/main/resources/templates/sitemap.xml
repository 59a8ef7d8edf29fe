<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{#for entry in entries}
<url><loc>{entry.address}</loc>{#if entry.changedAt}<lastmod>{entry.changedAt}</lastmod>{/if}</url>
{/for}
</urlset>

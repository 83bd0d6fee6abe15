"""Reading pages as a visitor does."""

import re

from lxml import html


def page(client, address, **options):
    response = client.get(address, follow_redirects=True, **options)
    assert response.status_code == 200, (address, response.status_code, response.text[-600:])
    return html.fromstring(response.text)


def texts(node, path):
    return [" ".join(found.text_content().split()) for found in node.xpath(path)]


def total(client, address):
    """The number of records that a page of results says it has."""
    [heading] = texts(page(client, address), "//h1")
    return 0 if heading == "No records found" else int(re.match(r"[\d,]+", heading)[0].replace(",", ""))


def link_named(node, text):
    return node.xpath(".//a[normalize-space() = $text]/@href", text=text)[0]


def counted_links(node):
    """Each value in a list of counts, as its address and the number beside it."""
    items = node.xpath("//ul[contains(@class, 'counted')]/li")
    return [
        (item.xpath("a[@dir or not(@class)]/@href")[0], int(texts(item, "span")[0].replace(",", ""))) for item in items
    ]


def hit_titles(node):
    return texts(node, "//li[@class = 'hit']//*[self::h2 or self::h3]")

from tests.access.table import API, SIGNED_IN, Url

# The word is in the hidden study's title, so the walk fails if a search shows that study to anyone else.
URLS = [
    Url("/search/?q=confidential", get=SIGNED_IN),
    Url(API + "/search/?q=confidential", get=SIGNED_IN),
]

from mdr.governance.requests import find_request, send_back, submit_request
from tests.mdr.items import code_list, coded_domain, drafted, released
from tests.mdr.pages.conftest import Visitor, main_of, rows_of, text_of


def state(visitor, request):
    return find_request(visitor.library, request.pk).state


def test_a_request_shows_its_changes_with_the_words_marked(ada):
    released(ada.library, severity=code_list("MILD", name="Event severity"))
    response = ada.get("request", drafted(ada.library, severity=code_list("MILD", name="Event grade")).pk)
    assert rows_of(response)[1] == ["Name", "Event severity", "Event grade"]
    assert main_of(response).xpath(".//del/text() | .//ins/text()") == ["severity", "grade"]


def test_a_fault_links_to_the_draft_and_bars_the_way(ada):
    released(ada.library, severity=code_list("MILD"), grade=coded_domain("severity"))
    request = drafted(ada.library, grade=coded_domain("severity", "FATAL"))
    (link,) = main_of(ada.get("request", request.pk)).xpath(".//*[@id='faults']//a/@href")
    assert "“FATAL” is not in the code list" in text_of(ada.client.get(link))
    assert "Mend the faults first" in text_of(ada.post("request-submit", request.pk))
    assert state(ada, request) == "draft"


def test_a_reviewer_releases_only_the_submission_that_they_read(ada, ben):
    request = submit_request(library=ada.library, request=drafted(ada.library, severity=code_list("MILD")))
    assert "Waiting for your review A change" in ben.reads("home")
    assert "Nothing is waiting" in ada.reads("home")
    (read,) = main_of(ben.get("request", request.pk)).xpath(".//input[@name='submission']/@value")
    submit_request(library=ada.library, request=send_back(library=ada.library, request=request))
    assert "Read it once more" in text_of(ben.post("request-release", request.pk, submission=read))
    assert state(ben, request) == "in_review"
    ben.post("request-release", request.pk, submission=2)
    assert state(ben, request) == "released"


def test_sending_back_needs_a_reason_which_joins_the_discussion(ada, ben):
    request = submit_request(library=ada.library, request=drafted(ada.library, severity=code_list("MILD")))
    assert "required" in text_of(ben.post("request-send-back", request.pk, reason=" "))
    ben.post("request-send-back", request.pk, reason="It lacks SEVERE.")
    assert state(ada, request) == "draft"
    assert "It lacks SEVERE." in ada.reads("request", request.pk)


def test_an_author_rewords_drops_and_withdraws(ada):
    request = drafted(ada.library, severity=code_list("MILD"), colour=code_list("RED", name="Colour"))
    ada.post("request-reword", request.pk, title="Grades", reason="For safety")
    text = text_of(ada.post("request-drop", request.pk, "code-list", "colour"))
    assert "Grades" in text and "Severity" in text and "Colour" not in text
    ada.post("request-withdraw", request.pk)
    assert state(ada, request) == "withdrawn"
    assert not ada.library.versions().exists()


def test_a_large_request_is_paged_and_searched(ada):
    request = drafted(ada.library, **{f"l{n}": code_list("A", name=f"List {n:02}") for n in range(45)})

    def listed(**query):
        return main_of(ada.get("request", request.pk, **query)).xpath(".//article//h3/a/text()")

    assert listed(page=3) == [f"List {n}" for n in range(40, 45)]
    assert listed(search="list 07") == ["List 07"]


def test_requests_are_filtered_by_state_and_kept_from_other_sponsors(ada, sponsor):
    released(ada.library, severity=code_list("MILD"), colour=code_list("RED"))
    request = drafted(ada.library, grade=coded_domain("severity"))
    assert [row[:3] for row in rows_of(ada.get("requests"))[1:]] == [
        ["A change", "Draft", "1 written"],
        ["Test", "Released", "2 written"],
    ]
    assert [row[0] for row in rows_of(ada.get("requests", state="released"))[1:]] == ["Test"]
    acme = Visitor(sponsor("acme"))
    assert "No requests yet" in acme.reads("requests")
    assert acme.get("request", request.pk).status_code == 404

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from catalog.models.sharing import Sharing
from catalog.sharing.markup import document
from catalog.sharing.oai import verbs
from catalog.sharing.site import Site
from catalog.sharing.sru import operations, soap
from catalog.sharing.switch import while_sharing

_METHODS = ["GET", "HEAD", "POST"]


@csrf_exempt
@while_sharing
@require_http_methods(_METHODS)
def oai(request: HttpRequest, sharing: Sharing) -> HttpResponse:
    given = request.POST if request.method == "POST" else request.GET
    return document(verbs.answer(Site(request, sharing), dict(given.lists())))


@csrf_exempt
@while_sharing
@require_http_methods(_METHODS)
def sru(request: HttpRequest, sharing: Sharing) -> HttpResponse:
    site = Site(request, sharing)
    if request.method == "POST" and request.content_type == "text/xml":
        if parameters := soap.parameters(request.read(soap.LONGEST_REQUEST)):
            return document(soap.envelope(operations.answer(site, parameters)))
        return document(soap.fault(), HTTPStatus.BAD_REQUEST)
    given = request.POST if request.method == "POST" else request.GET
    return document(operations.answer(site, {name: values[-1] for name, values in given.lists()}))

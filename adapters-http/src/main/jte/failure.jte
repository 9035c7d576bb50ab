@import dev.assay.adapters.http.portal.frame.Visit
@import gg.jte.Content
@param Visit visit
@param String title
@param String message
!{Content body = @`
  <p id="failure" class="notice bad">${message}</p>
  <p><a class="button" href="/">${visit.signedIn() ? "Go to the overview" : "Sign in"}</a></p>
`;}
@if(visit.signedIn())
  @template.frame.page(visit = visit, title = title, body = body)
@else
  @template.frame.door(visit = visit, title = title, body = body)
@endif

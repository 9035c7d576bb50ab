@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@param Visit visit
@template.frame.card(title = "What you may ask for", body = @`
  @if(visit.may(Permission.MANAGE_PKI))
    <p>Any name that the policies allow.</p>
  @elseif(visit.caller().grants().entries().isEmpty())
    <p>No names yet. Ask a super admin to allow yours.</p>
  @else
    @template.frame.tags(visit.caller().grants().entries())
  @endif
`)

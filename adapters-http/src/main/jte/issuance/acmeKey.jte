@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.acme.AcmeAccount
@import dev.assay.ports.in.acme.ManageAcmeAccounts
@param Visit visit
@param ManageAcmeAccounts.Keyed keyed
@param String directory
!{AcmeAccount account = keyed.account();}
@template.frame.page(visit = visit, section = Section.ACME, nested = true, title = "Set up " + account.name(), lead = "Give a client these three values as its external account binding.", body = @`
  @template.frame.once("MAC key")
  @template.frame.code(label = "Directory", text = directory)
  @template.frame.code(label = "Key id", text = account.id().toString())
  @template.frame.code(label = "MAC key", text = keyed.hmacKey().reveal())
  <p><a class="button" href="${Section.ACME.path(account.name())}">Done</a></p>
`)

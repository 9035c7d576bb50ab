@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.decision.Evaluation
@import dev.assay.domain.key.KeyAlgorithm
@import dev.assay.domain.request.Digest
@import dev.assay.domain.request.ExtendedKeyUsage
@import dev.assay.domain.request.SubjectField
@import java.util.List
@param Visit visit
@param Evaluation evaluation = null
!{Form form = visit.form();}
@template.frame.page(visit = visit, title = "Request a certificate", lead = "The decision is shown as you type, by the same rules that will judge the order.", body = @`
  <div class="columns">
    <form method="post" action="/request" class="card padded stack" hx-post="/request/preview" hx-trigger="input delay:300ms" hx-target="#preview" hx-sync="this:replace">
      <input type="hidden" name="form_token" value="${visit.formToken()}">
      <fieldset class="options">
        <legend>Key</legend>
        @template.field.option(form = form, name = "source", value = "csr", label = "I have a CSR", help = "Your private key never leaves your machine.", body = @`
          @template.field.text(form = form, name = "csr", label = "Certificate signing request", rows = 9, example = "-----BEGIN CERTIFICATE REQUEST-----")
        `)
        @template.field.option(form = form, name = "source", value = "fields", label = "Make a key for me", help = "It is shown once, and Assay keeps no copy.", body = @`
          @template.field.text(form = form, name = "names", label = "Names", rows = 3, example = "www.example.com", help = "Host names, IP addresses, e-mail addresses or URIs, one on each line.")
          @template.field.select(form, "key_algorithm", "Kind of key", Show.options(KeyAlgorithm.values(), Object::toString))
          @template.field.ticks(form, "purposes", "Purposes", List.of(ExtendedKeyUsage.values()))
          <details open="${List.of(SubjectField.values()).stream().anyMatch(field -> form.flag(field.toString()))}">
            <summary>Subject</summary>
            <div class="pair">
              @for(SubjectField field : SubjectField.values())
                @template.field.text(form = form, name = field.toString(), label = Show.label(field), optional = true)
              @endfor
            </div>
          </details>
        `)
      </fieldset>
      @template.field.orderOptions(form)
      @template.field.select(form, "digest", "Digest", Show.options(new Digest[] {Digest.SHA256, Digest.SHA384, Digest.SHA512}, Object::toString), "That of the request")
      <div><button class="button primary">Request the certificate</button></div>
    </form>
    <div id="preview" class="stack" aria-live="polite">@template.records.preview(visit, evaluation)</div>
  </div>
`)

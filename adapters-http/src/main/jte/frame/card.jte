@import gg.jte.Content
@param String title
@param String lead = null
@param Content aside = null
@param boolean padded = true
@param Content body
<section class="card">
  <header>
    <div><h2>${title}</h2>@if(lead != null)<p>${lead}</p>@endif</div>
    ${aside}
  </header>
  <div class="${padded ? "padded stack" : "flush"}">${body}</div>
</section>

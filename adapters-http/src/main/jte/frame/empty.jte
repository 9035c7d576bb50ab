@import gg.jte.Content
@param String title
@param Content body
<div class="empty"><strong>${title}</strong><p>${body}</p></div>

<%-- Text to copy. With a file name, it can be saved too. --%>
@param String label
@param String text
@param String file = null
<figure class="code">
  <figcaption>
    <span>${label}</span>
    <button class="button small" type="button" data-copy>Copy</button>
    @if(file != null)<button class="button small" type="button" data-save="${file}">Download</button>@endif
  </figcaption>
  <pre tabindex="0">${text}</pre>
</figure>

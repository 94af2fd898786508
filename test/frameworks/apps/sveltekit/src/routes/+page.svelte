<script lang="ts">
  import 'cld-elements/gallery';
  import 'cld-elements/image';
  import 'cld-elements/uploader';
  import 'cld-elements/video';

  const items = ['magenta', 'tall'];
  let photo = $state('');
</script>

<main style="max-width: 400px">
  <a href="/about">About</a>
  <cld-image id="hero" public-id="wide" aspect-ratio="2" width="400" alt="The product" priority>
    <cld-transformation angle="hflip"></cld-transformation>
  </cld-image>
  <cld-video public-id="colors" poster-time="1" aspect-ratio="16:9" controls></cld-video>
  <cld-gallery items={JSON.stringify(items)}></cld-gallery>
  <cld-uploader name="photo" oncld-upload-success={(event) => (photo = event.detail.result.public_id)}></cld-uploader>
  <output>{photo}</output>
</main>

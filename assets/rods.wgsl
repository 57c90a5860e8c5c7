// Ray-casts the exact cylinders. It does the sums of src/figure/ray.rs, and a test holds their pictures together.
// Lengths are in pixels from the middle of the picture: x right, y up, z at the viewer.

struct Rod {
    anchor: vec3<f32>,
    radius: f32,
    direction: vec3<f32>,
    opacity: f32,
    colour: vec3<f32>,
    span: vec2<f32>,
}

struct Scene {
    half_size: vec2<f32>,
    convergence: f32,
    least_radius: f32,
    background: vec3<f32>,
    count: f32,
    rods: array<Rod, 32>,
}

@group(0) @binding(0) var<uniform> scene: Scene;

struct Corner {
    @builtin(position) clip: vec4<f32>,
    @location(0) place: vec2<f32>,
}

// One triangle that covers the viewport.
@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Corner {
    let corner = vec2(f32(index & 1u), f32(index >> 1u)) * 4.0 - 1.0;
    return Corner(vec4(corner, 0.0, 1.0), corner * scene.half_size);
}

// What a ray sees of one rod: a premultiplied sRGB colour, and how far along the ray.
struct Layer {
    colour: vec4<f32>,
    depth: f32,
}

const NOTHING = Layer(vec4(0.0), 3e38);

fn ellipse_distance(place: vec2<f32>, half_axes: vec2<f32>) -> f32 {
    let scaled = place / half_axes;
    let level = length(scaled);
    return select(level * (level - 1.0) / length(scaled / half_axes), -min(half_axes.x, half_axes.y), level < 1e-6);
}

fn shade(colour: vec3<f32>, normal: vec3<f32>) -> vec3<f32> {
    let key = max(dot(normal, vec3(-0.42, 0.58, 0.70)), 0.0);
    let fill = max(dot(normal, vec3(0.72, -0.30, 0.62)), 0.0);
    let gleam = max(dot(normal, vec3(-0.228, 0.315, 0.921)), 0.0);
    let cubed = gleam * gleam * gleam;
    let twelfth = cubed * cubed * cubed * cubed;
    let light = 0.50 + 0.42 * key + 0.16 * fill + 0.05 * normal.z;
    return min((0.10 + 0.90 * colour) * light + 0.32 * twelfth * twelfth, vec3(1.0));
}

fn hit(rod: Rod, origin: vec3<f32>, ray: vec3<f32>) -> Layer {
    let offset = origin - rod.anchor;
    let normal = cross(ray, rod.direction);
    let cosine = dot(ray, rod.direction);
    let sine = max(length(normal), 1e-6);
    let across = select(normalize(cross(ray, vec3(1.0, 0.0, 0.0))), normal / sine, sine > 1e-5);
    let u = dot(offset, cross(across, ray));
    let v = dot(offset, across);
    let pixel = 1.0 - (rod.anchor.z + clamp(u / sine, rod.span.x, rod.span.y) * rod.direction.z) * scene.convergence;
    let radius = max(rod.radius, scene.least_radius * pixel);
    let half_axes = vec2(max(radius * abs(cosine), pixel), radius);
    let beyond = u - clamp(u, rod.span.x * sine, rod.span.y * sine);
    let coverage = saturate(0.5 - ellipse_distance(vec2(beyond, v), half_axes) / pixel);

    let near_end = select(rod.span.y, rod.span.x, cosine > 0.0);
    let facing = select(1.0, -1.0, cosine > 0.0);
    let inward = max(facing * (near_end * sine - u), 0.0);
    let in_end = saturate(0.5 - ellipse_distance(vec2(inward, v), half_axes) / pixel) / max(coverage, 1e-6);
    let sideways = clamp(v / radius, -1.0, 1.0);
    let height = sqrt(max(1.0 - sideways * sideways, 0.0));
    let along = clamp((u - cosine * rod.radius * height) / sine, rod.span.x, rod.span.y);
    let side_depth = along * cosine - dot(offset, ray) - rod.radius * height * sine;
    let depth = select(side_depth, (near_end - dot(offset, rod.direction)) / cosine, in_end > 0.5 && abs(cosine) > 0.05);

    let on_end = select(0.0, min(in_end * radius * abs(cosine) / half_axes.x, 1.0), inward < half_axes.x + pixel);
    let side = shade(rod.colour, sideways * across + height * cross(across, rod.direction));
    let colour = mix(side, shade(rod.colour, facing * rod.direction), on_end);
    return Layer(vec4(colour, 1.0) * coverage * rod.opacity, select(NOTHING.depth, depth, coverage > 0.0));
}

fn over(near: vec4<f32>, far: vec4<f32>) -> vec4<f32> {
    return near + far * (1.0 - near.a);
}

// Leaves the nearer of the two in `kept`, and returns the other.
fn keep_nearer(kept: ptr<function, Layer>, layer: Layer) -> Layer {
    let old = *kept;
    let swap = layer.depth < old.depth;
    *kept = Layer(select(old.colour, layer.colour, swap), min(old.depth, layer.depth));
    return Layer(select(layer.colour, old.colour, swap), max(old.depth, layer.depth));
}

@fragment
fn fragment(corner: Corner) -> @location(0) vec4<f32> {
    let origin = vec3(corner.place, 0.0);
    let ray = normalize(vec3(corner.place * scene.convergence, -1.0));
    // Most rays pass most rods at a distance. Software Vulkan would run a branch for them all the same, so the rods
    // that come close are listed first.
    var close = 0u;
    for (var index = 0u; index < u32(scene.count); index++) {
        let normal = cross(ray, scene.rods[index].direction);
        let reach = scene.rods[index].radius + 2.0 * scene.least_radius + 2.0;
        let miss = dot(origin - scene.rods[index].anchor, normal);
        close |= u32(miss * miss <= reach * reach * dot(normal, normal)) << index;
    }
    // The nearest four in order. Whatever lies behind them is merged into the fourth.
    var first = NOTHING;
    var second = NOTHING;
    var third = NOTHING;
    var fourth = NOTHING;
    for (; close != 0u; close &= close - 1u) {
        let layer = hit(scene.rods[firstTrailingBit(close)], origin, ray);
        let furthest = keep_nearer(&fourth, keep_nearer(&third, keep_nearer(&second, keep_nearer(&first, layer))));
        fourth.colour = over(fourth.colour, furthest.colour);
    }
    let behind = over(third.colour, over(fourth.colour, vec4(scene.background, 1.0)));
    let srgb = over(first.colour, over(second.colour, behind)).rgb;
    return vec4(select(pow((srgb + 0.055) / 1.055, vec3(2.4)), srgb / 12.92, srgb < vec3(0.04045)), 1.0);
}

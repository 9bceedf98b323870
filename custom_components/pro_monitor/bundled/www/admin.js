var rs=Object.defineProperty;var ns=Object.getOwnPropertyDescriptor;var g=(i,e,t,s)=>{for(var r=s>1?void 0:s?ns(e,t):e,n=i.length-1,o;n>=0;n--)(o=i[n])&&(r=(s?o(e,t,r):o(r))||r);return s&&r&&rs(e,t,r),r};var ut=globalThis,ht=ut.ShadowRoot&&(ut.ShadyCSS===void 0||ut.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Nt=Symbol(),Zt=new WeakMap,rt=class{constructor(e,t,s){if(this._$cssResult$=!0,s!==Nt)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(ht&&e===void 0){let s=t!==void 0&&t.length===1;s&&(e=Zt.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),s&&Zt.set(t,e))}return e}toString(){return this.cssText}},te=i=>new rt(typeof i=="string"?i:i+"",void 0,Nt),I=(i,...e)=>{let t=i.length===1?i[0]:e.reduce((s,r,n)=>s+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+i[n+1],i[0]);return new rt(t,i,Nt)},ee=(i,e)=>{if(ht)i.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let s=document.createElement("style"),r=ut.litNonce;r!==void 0&&s.setAttribute("nonce",r),s.textContent=t.cssText,i.appendChild(s)}},Ht=ht?i=>i:i=>i instanceof CSSStyleSheet?(e=>{let t="";for(let s of e.cssRules)t+=s.cssText;return te(t)})(i):i;var{is,defineProperty:os,getOwnPropertyDescriptor:as,getOwnPropertyNames:ls,getOwnPropertySymbols:cs,getPrototypeOf:ds}=Object,mt=globalThis,se=mt.trustedTypes,ps=se?se.emptyScript:"",us=mt.reactiveElementPolyfillSupport,nt=(i,e)=>i,it={toAttribute(i,e){switch(e){case Boolean:i=i?ps:null;break;case Object:case Array:i=i==null?i:JSON.stringify(i)}return i},fromAttribute(i,e){let t=i;switch(e){case Boolean:t=i!==null;break;case Number:t=i===null?null:Number(i);break;case Object:case Array:try{t=JSON.parse(i)}catch{t=null}}return t}},gt=(i,e)=>!is(i,e),re={attribute:!0,type:String,converter:it,reflect:!1,useDefault:!1,hasChanged:gt};Symbol.metadata??=Symbol("metadata"),mt.litPropertyMetadata??=new WeakMap;var R=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=re){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let s=Symbol(),r=this.getPropertyDescriptor(e,s,t);r!==void 0&&os(this.prototype,e,r)}}static getPropertyDescriptor(e,t,s){let{get:r,set:n}=as(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:r,set(o){let a=r?.call(this);n?.call(this,o),this.requestUpdate(e,a,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??re}static _$Ei(){if(this.hasOwnProperty(nt("elementProperties")))return;let e=ds(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(nt("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(nt("properties"))){let t=this.properties,s=[...ls(t),...cs(t)];for(let r of s)this.createProperty(r,t[r])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[s,r]of t)this.elementProperties.set(s,r)}this._$Eh=new Map;for(let[t,s]of this.elementProperties){let r=this._$Eu(t,s);r!==void 0&&this._$Eh.set(r,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let s=new Set(e.flat(1/0).reverse());for(let r of s)t.unshift(Ht(r))}else e!==void 0&&t.push(Ht(e));return t}static _$Eu(e,t){let s=t.attribute;return s===!1?void 0:typeof s=="string"?s:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let s of t.keys())this.hasOwnProperty(s)&&(e.set(s,this[s]),delete this[s]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return ee(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,s){this._$AK(e,s)}_$ET(e,t){let s=this.constructor.elementProperties.get(e),r=this.constructor._$Eu(e,s);if(r!==void 0&&s.reflect===!0){let n=(s.converter?.toAttribute!==void 0?s.converter:it).toAttribute(t,s.type);this._$Em=e,n==null?this.removeAttribute(r):this.setAttribute(r,n),this._$Em=null}}_$AK(e,t){let s=this.constructor,r=s._$Eh.get(e);if(r!==void 0&&this._$Em!==r){let n=s.getPropertyOptions(r),o=typeof n.converter=="function"?{fromAttribute:n.converter}:n.converter?.fromAttribute!==void 0?n.converter:it;this._$Em=r;let a=o.fromAttribute(t,n.type);this[r]=a??this._$Ej?.get(r)??a,this._$Em=null}}requestUpdate(e,t,s,r=!1,n){if(e!==void 0){let o=this.constructor;if(r===!1&&(n=this[e]),s??=o.getPropertyOptions(e),!((s.hasChanged??gt)(n,t)||s.useDefault&&s.reflect&&n===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,s))))return;this.C(e,t,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:s,reflect:r,wrapped:n},o){s&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),n!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||s||(t=void 0),this._$AL.set(e,t)),r===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,n]of this._$Ep)this[r]=n;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[r,n]of s){let{wrapped:o}=n,a=this[r];o!==!0||this._$AL.has(r)||a===void 0||this.C(r,void 0,n,a)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(t)):this._$EM()}catch(s){throw e=!1,this._$EM(),s}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};R.elementStyles=[],R.shadowRootOptions={mode:"open"},R[nt("elementProperties")]=new Map,R[nt("finalized")]=new Map,us?.({ReactiveElement:R}),(mt.reactiveElementVersions??=[]).push("2.1.2");var Dt=globalThis,ne=i=>i,ft=Dt.trustedTypes,ie=ft?ft.createPolicy("lit-html",{createHTML:i=>i}):void 0,jt="$lit$",P=`lit$${Math.random().toFixed(9).slice(2)}$`,It="?"+P,hs=`<${It}>`,q=document,at=()=>q.createComment(""),lt=i=>i===null||typeof i!="object"&&typeof i!="function",Ft=Array.isArray,pe=i=>Ft(i)||typeof i?.[Symbol.iterator]=="function",Ut=`[ 	
\f\r]`,ot=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,oe=/-->/g,ae=/>/g,F=RegExp(`>|${Ut}(?:([^\\s"'>=/]+)(${Ut}*=${Ut}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),le=/'/g,ce=/"/g,ue=/^(?:script|style|textarea|title)$/i,Bt=i=>(e,...t)=>({_$litType$:i,strings:e,values:t}),p=Bt(1),xt=Bt(2),he=Bt(3),x=Symbol.for("lit-noChange"),h=Symbol.for("lit-nothing"),de=new WeakMap,B=q.createTreeWalker(q,129);function me(i,e){if(!Ft(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return ie!==void 0?ie.createHTML(e):e}var ge=(i,e)=>{let t=i.length-1,s=[],r,n=e===2?"<svg>":e===3?"<math>":"",o=ot;for(let a=0;a<t;a++){let l=i[a],u,d,c=-1,m=0;for(;m<l.length&&(o.lastIndex=m,d=o.exec(l),d!==null);)m=o.lastIndex,o===ot?d[1]==="!--"?o=oe:d[1]!==void 0?o=ae:d[2]!==void 0?(ue.test(d[2])&&(r=RegExp("</"+d[2],"g")),o=F):d[3]!==void 0&&(o=F):o===F?d[0]===">"?(o=r??ot,c=-1):d[1]===void 0?c=-2:(c=o.lastIndex-d[2].length,u=d[1],o=d[3]===void 0?F:d[3]==='"'?ce:le):o===ce||o===le?o=F:o===oe||o===ae?o=ot:(o=F,r=void 0);let f=o===F&&i[a+1].startsWith("/>")?" ":"";n+=o===ot?l+hs:c>=0?(s.push(u),l.slice(0,c)+jt+l.slice(c)+P+f):l+P+(c===-2?a:f)}return[me(i,n+(i[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),s]},ct=class i{constructor({strings:e,_$litType$:t},s){let r;this.parts=[];let n=0,o=0,a=e.length-1,l=this.parts,[u,d]=ge(e,t);if(this.el=i.createElement(u,s),B.currentNode=this.el.content,t===2||t===3){let c=this.el.content.firstChild;c.replaceWith(...c.childNodes)}for(;(r=B.nextNode())!==null&&l.length<a;){if(r.nodeType===1){if(r.hasAttributes())for(let c of r.getAttributeNames())if(c.endsWith(jt)){let m=d[o++],f=r.getAttribute(c).split(P),v=/([.?@])?(.*)/.exec(m);l.push({type:1,index:n,name:v[2],strings:f,ctor:v[1]==="."?vt:v[1]==="?"?_t:v[1]==="@"?bt:V}),r.removeAttribute(c)}else c.startsWith(P)&&(l.push({type:6,index:n}),r.removeAttribute(c));if(ue.test(r.tagName)){let c=r.textContent.split(P),m=c.length-1;if(m>0){r.textContent=ft?ft.emptyScript:"";for(let f=0;f<m;f++)r.append(c[f],at()),B.nextNode(),l.push({type:2,index:++n});r.append(c[m],at())}}}else if(r.nodeType===8)if(r.data===It)l.push({type:2,index:n});else{let c=-1;for(;(c=r.data.indexOf(P,c+1))!==-1;)l.push({type:7,index:n}),c+=P.length-1}n++}}static createElement(e,t){let s=q.createElement("template");return s.innerHTML=e,s}};function W(i,e,t=i,s){if(e===x)return e;let r=s!==void 0?t._$Co?.[s]:t._$Cl,n=lt(e)?void 0:e._$litDirective$;return r?.constructor!==n&&(r?._$AO?.(!1),n===void 0?r=void 0:(r=new n(i),r._$AT(i,t,s)),s!==void 0?(t._$Co??=[])[s]=r:t._$Cl=r),r!==void 0&&(e=W(i,r._$AS(i,e.values),r,s)),e}var $t=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:s}=this._$AD,r=(e?.creationScope??q).importNode(t,!0);B.currentNode=r;let n=B.nextNode(),o=0,a=0,l=s[0];for(;l!==void 0;){if(o===l.index){let u;l.type===2?u=new J(n,n.nextSibling,this,e):l.type===1?u=new l.ctor(n,l.name,l.strings,this,e):l.type===6&&(u=new yt(n,this,e)),this._$AV.push(u),l=s[++a]}o!==l?.index&&(n=B.nextNode(),o++)}return B.currentNode=q,r}p(e){let t=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(e,s,t),t+=s.strings.length-2):s._$AI(e[t])),t++}},J=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,s,r){this.type=2,this._$AH=h,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=s,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=W(this,e,t),lt(e)?e===h||e==null||e===""?(this._$AH!==h&&this._$AR(),this._$AH=h):e!==this._$AH&&e!==x&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):pe(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==h&&lt(this._$AH)?this._$AA.nextSibling.data=e:this.T(q.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:s}=e,r=typeof s=="number"?this._$AC(e):(s.el===void 0&&(s.el=ct.createElement(me(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===r)this._$AH.p(t);else{let n=new $t(r,this),o=n.u(this.options);n.p(t),this.T(o),this._$AH=n}}_$AC(e){let t=de.get(e.strings);return t===void 0&&de.set(e.strings,t=new ct(e)),t}k(e){Ft(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,s,r=0;for(let n of e)r===t.length?t.push(s=new i(this.O(at()),this.O(at()),this,this.options)):s=t[r],s._$AI(n),r++;r<t.length&&(this._$AR(s&&s._$AB.nextSibling,r),t.length=r)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let s=ne(e).nextSibling;ne(e).remove(),e=s}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},V=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,s,r,n){this.type=1,this._$AH=h,this._$AN=void 0,this.element=e,this.name=t,this._$AM=r,this.options=n,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=h}_$AI(e,t=this,s,r){let n=this.strings,o=!1;if(n===void 0)e=W(this,e,t,0),o=!lt(e)||e!==this._$AH&&e!==x,o&&(this._$AH=e);else{let a=e,l,u;for(e=n[0],l=0;l<n.length-1;l++)u=W(this,a[s+l],t,l),u===x&&(u=this._$AH[l]),o||=!lt(u)||u!==this._$AH[l],u===h?e=h:e!==h&&(e+=(u??"")+n[l+1]),this._$AH[l]=u}o&&!r&&this.j(e)}j(e){e===h?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},vt=class extends V{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===h?void 0:e}},_t=class extends V{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==h)}},bt=class extends V{constructor(e,t,s,r,n){super(e,t,s,r,n),this.type=5}_$AI(e,t=this){if((e=W(this,e,t,0)??h)===x)return;let s=this._$AH,r=e===h&&s!==h||e.capture!==s.capture||e.once!==s.once||e.passive!==s.passive,n=e!==h&&(s===h||r);r&&this.element.removeEventListener(this.name,this,s),n&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},yt=class{constructor(e,t,s){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(e){W(this,e)}},fe={M:jt,P,A:It,C:1,L:ge,R:$t,D:pe,V:W,I:J,H:V,N:_t,U:bt,B:vt,F:yt},ms=Dt.litHtmlPolyfillSupport;ms?.(ct,J),(Dt.litHtmlVersions??=[]).push("3.3.3");var $e=(i,e,t)=>{let s=t?.renderBefore??e,r=s._$litPart$;if(r===void 0){let n=t?.renderBefore??null;s._$litPart$=r=new J(e.insertBefore(at(),n),n,void 0,t??{})}return r._$AI(i),r};var qt=globalThis,w=class extends R{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=$e(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return x}};w._$litElement$=!0,w.finalized=!0,qt.litElementHydrateSupport?.({LitElement:w});var gs=qt.litElementPolyfillSupport;gs?.({LitElement:w});(qt.litElementVersions??=[]).push("4.2.2");var S=i=>(e,t)=>{t!==void 0?t.addInitializer(()=>{customElements.define(i,e)}):customElements.define(i,e)};var fs={attribute:!0,type:String,converter:it,reflect:!1,hasChanged:gt},$s=(i=fs,e,t)=>{let{kind:s,metadata:r}=t,n=globalThis.litPropertyMetadata.get(r);if(n===void 0&&globalThis.litPropertyMetadata.set(r,n=new Map),s==="setter"&&((i=Object.create(i)).wrapped=!0),n.set(t.name,i),s==="accessor"){let{name:o}=t;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(o,l,i,!0,a)},init(a){return a!==void 0&&this.C(o,void 0,i,a),a}}}if(s==="setter"){let{name:o}=t;return function(a){let l=this[o];e.call(this,a),this.requestUpdate(o,l,i,!0,a)}}throw Error("Unsupported decorator location: "+s)};function b(i){return(e,t)=>typeof t=="object"?$s(i,e,t):((s,r,n)=>{let o=r.hasOwnProperty(n);return r.constructor.createProperty(n,s),o?Object.getOwnPropertyDescriptor(r,n):void 0})(i,e,t)}function $(i){return b({...i,state:!0,attribute:!1})}var z=(i,e,t)=>(t.configurable=!0,t.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(i,e,t),t);function H(i,e){return(t,s,r)=>{let n=o=>o.renderRoot?.querySelector(i)??null;if(e){let{get:o,set:a}=typeof s=="object"?t:r??(()=>{let l=Symbol();return{get(){return this[l]},set(u){this[l]=u}}})();return z(t,s,{get(){let l=o.call(this);return l===void 0&&(l=n(this),(l!==null||this.hasUpdated)&&a.call(this,l)),l}})}return z(t,s,{get(){return n(this)}})}}var _e=Symbol.for(""),vs=i=>{if(i?.r===_e)return i?._$litStatic$},be=i=>({_$litStatic$:i,r:_e});var ve=new Map,Wt=i=>(e,...t)=>{let s=t.length,r,n,o=[],a=[],l,u=0,d=!1;for(;u<s;){for(l=e[u];u<s&&(n=t[u],(r=vs(n))!==void 0);)l+=r+e[++u],d=!0;u!==s&&a.push(n),o.push(l),u++}if(u===s&&o.push(e[s]),d){let c=o.join("$$lit$$");(e=ve.get(c))===void 0&&(o.raw=o,ve.set(c,e=o)),t=a}return i(e,...t)},ye=Wt(p),Nr=Wt(xt),Hr=Wt(he);var _="pro_monitor";function xe(i){return!!(i?.user&&i.entities&&i.devices&&i.areas&&i.floors)}async function A(i,e,t,s=!1){let[r,n]=e.split(".");return(await i.callWS({type:"call_service",domain:r,service:n,service_data:t,return_response:s})).response}function M(i,e,t){return i.callWS({type:`${_}/${e}`,language:i.language,...t})}function U(i,e,t){return M(i,"run",{action:e,data:t})}async function we(i,e){let{message:t="",translation_domain:s,translation_key:r,...n}=e,o=n.translation_placeholders??{},a={name:"",entity_id:null,outcome:"failed",reason:t};return s===_?M(i,"explain",{key:r,placeholders:o}).catch(()=>a):a}var zt=class{constructor(e={}){this.resources=e}get(e,t={}){return this.fill(`common.${e}`,t)}entity(e,t){return this.fill(`entity.${e}.${t}.name`,{})}option(e,t){return this.fill(`entity.select.${e}.state.${t}`,{})}fill(e,t){return(this.resources[`component.${_}.${e}`]??"").replace(/\{(\w+)\}/g,(r,n)=>String(t[n]??""))}};var Vt=new Map,_s=new Map;async function bs(i,e){let t=await Promise.all(["common","entity"].map(s=>i.callWS({type:"frontend/get_translations",language:e,category:s,integration:[_]})));return new zt(Object.fromEntries(t.flatMap(s=>Object.entries(s.resources))))}function Se(i){let{language:e}=i,t=Vt.get(e);return t||(t=bs(i,e),Vt.set(e,t),t.then(s=>_s.set(e,s),()=>Vt.delete(e))),t}var ys=1000001;async function Ae(i){let e=new Uint8Array(await i.slice(0,ys).arrayBuffer());return btoa(Array.from(e,t=>String.fromCharCode(t)).join(""))}function Ee(i,e,t){let s=document.createElement("a");s.href=URL.createObjectURL(new Blob([e],{type:t})),s.download=i,s.click(),setTimeout(()=>URL.revokeObjectURL(s.href),6e4)}function wt(i,e){Ee(`${i}.json`,`${JSON.stringify(e,null,2)}
`,"application/json")}async function St(i,e){let t={format:"csv",...e},{csv:s}=await A(i,`${_}.report`,t,!0);return Ee(`monitors${e?`-${e.start}`:""}.csv`,`\uFEFF${s}`,"text/csv"),[]}var xs=["contrast","brightness","backlight","chroma","phase","sharpness","aperture"],ws=new RegExp(["^(media_player|remote|binary_sensor)\\.","^switch\\.(tally.*|power|key_inhibit|remote_control)$","^button\\.(power|nv_ram_save)$","^select\\.(input|channel|control_mode)$",`^number\\.(volume|${xs.join("|")})$`].join("|")),ke=new WeakMap;function Ss(i){let e=i.find(n=>n.entity_id.startsWith("media_player.")),t=i.map(n=>[`${n.entity_id.split(".")[0]}.${n.translation_key}`,n.entity_id]),s=new Map(t.filter(([n])=>ws.test(n))),r=[...s.values()];return e&&{player:e,parts:s,shown:r,flags:r.filter(n=>n.startsWith("binary_sensor.")),lamps:[...s.keys()].flatMap(n=>/^switch\.(tally.*)/.exec(n)?.[1]??[]).sort()}}function dt(i){let e=ke.get(i.entities);if(!e){let t=new Map;for(let r of Object.values(i.entities))r.platform===_&&r.device_id&&t.set(r.device_id,[...t.get(r.device_id)??[],r]);let s=[...t.values()].flatMap(r=>Ss(r)??[]);e=new Map(s.map(r=>[r.player.entity_id,r])),ke.set(i.entities,e)}return e}function Te(i,e,t){return i.states[e.parts.get(t)??""]}function Jt(i,e){return i.states[e]?.attributes.friendly_name??e}function Me(i,e){let t=i.states[e.player.entity_id],s=Te(i,e,"binary_sensor.connected");return t?.state==="unavailable"||t?.state==="off"&&s?.state!=="on"&&!!s}function G(i,e){return Te(i,e,"binary_sensor.plan_unmet")?.attributes??{}}function Oe(i,{player:e}){return e.area_id??i.devices[e.device_id??""]?.area_id??""}function Ce(i,e){let t={signal:"card_no_signal",plan_differs:"plan_differs"};return e.filter(s=>s!=="unreachable").map(s=>t[s]?i.get(t[s]):i.entity("binary_sensor",s))}var As=2500,Es=15e3,Re=3,At="pro-monitor-outcome-shown",D=class extends w{constructor(){super(...arguments);this.working=0;this.said="";this.results=[];this.seen=new Set;this.makeRoom=()=>{clearTimeout(this.timer),[this.said,this.results]=["",[]]}}static{this.styles=I`
    :host {
      display: contents;
    }
    .floating {
      position: fixed;
      z-index: 9;
      inset: auto 0 12px;
      box-sizing: border-box;
      width: fit-content;
      max-width: min(560px, 100vw - 24px);
      max-height: 45vh;
      margin: 0 auto;
      overflow: auto;
      color: var(--primary-text-color);
      overflow-wrap: break-word;
    }
    .floating:not(:empty) {
      padding: 10px 16px;
      border: 1px solid var(--divider-color);
      border-radius: 12px;
      background: var(--card-background-color);
      box-shadow: 0 2px 12px rgb(0 0 0 / 35%);
    }
    [role="status"] {
      pointer-events: none;
    }
    .floating[role="alert"] {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 8px;
      border-inline-start: 6px solid var(--error-color);
    }
    p {
      margin: 0;
    }
    summary,
    button {
      padding: 6px 0;
      cursor: pointer;
    }
    button {
      justify-self: end;
      padding: 8px 16px;
      border: 1px solid var(--divider-color);
      border-radius: 20px;
      background: none;
      color: inherit;
      font: inherit;
    }
  `}get isShowing(){return this.results.length>0}connectedCallback(){super.connectedCallback(),window.addEventListener(At,this.makeRoom)}disconnectedCallback(){super.disconnectedCallback(),window.removeEventListener(At,this.makeRoom)}async attend(t){window.dispatchEvent(new Event(At)),this.working++;let s=await t().catch(async a=>[await we(this.hass,a)]);if(this.working--,!s)return!1;let{results:r,said:n}=Array.isArray(s)?{results:s,said:""}:s,o=r.every(a=>a.outcome==="done");return o?this.isShowing||(this.makeRoom(),this.said=n||this.texts.get("card_done"),this.timer=window.setTimeout(this.makeRoom,As*(n?3:1))):(window.dispatchEvent(new Event(At)),[this.results,this.seen]=[r,new Set],this.timer=window.setTimeout(()=>{this.seen=new Set(r),this.requestUpdate()},Es)),o}isOver(t){let{hass:s}=this,r=dt(s).get(t.entity_id??"");if(!r||!t.ends_with)return!1;let n={reachable:Me(s,r),on:s.states[r.player.entity_id]?.state!=="on",released:Object.keys(G(s,r).overrides??{}).length>0}[t.ends_with];return n&&this.seen.add(t),!n&&this.seen.has(t)}willUpdate(){let t=this.results.filter(s=>s.outcome!=="done");t.length&&t.filter(s=>this.isOver(s)).length===t.length&&(this.results=[])}render(){let{texts:t,results:s}=this,r=s.filter(l=>l.outcome!=="done"),n=r.length?"":this.working?t.get("card_working"):this.said,o=r.slice(Re),a={done:s.length-r.length,count:s.length};return p`<div class="floating" role="status">${n||h}</div>
      ${r.length?p`<div class="floating" role="alert" tabindex="0">
              ${s.length>1?p`<p>${t.get("done_for",a)}</p>`:h}
              ${r.slice(0,Re).map(l=>this.renderResult(l))}
              ${o.length?p`<details>
                      <summary>${t.get("more_results",{count:o.length})}</summary>
                      ${o.map(l=>this.renderResult(l))}
                    </details>`:h}
              <button @click=${this.makeRoom}>${t.get("card_dismiss")}</button>
            </div>`:h}`}renderResult({name:t,outcome:s,advice:r,reason:n}){let{texts:o}=this,a=[t,o.get(`result_${s}`)].filter(Boolean).join(": ");return p`<div>
      <p><b>${a}.</b> ${r??o.get(n?"advice_other":"card_failed")}</p>
      ${n?p`<details>
              <summary>${o.get("details")}</summary>
              ${n}
            </details>`:h}
    </div>`}};g([b({attribute:!1})],D.prototype,"hass",2),g([b({attribute:!1})],D.prototype,"texts",2),g([$()],D.prototype,"working",2),g([$()],D.prototype,"said",2),g([$()],D.prototype,"results",2);customElements.get("pro-monitor-outcome")||customElements.define("pro-monitor-outcome",D);var Pe="button, input, select, summary, a",Le=i=>i.checkVisibility({visibilityProperty:!0})&&!i.matches(":disabled"),pt=class extends w{get outcome(){return this.renderRoot.querySelector("pro-monitor-outcome")}async attempt(e){return await this.outcome?.attend(e)??!1}renderOutcome(){return p`<pro-monitor-outcome
      .hass=${this.hass}
      .texts=${this.texts}
    ></pro-monitor-outcome>`}update(e){let t=this.shadowRoot?.activeElement,s=()=>[...this.renderRoot.querySelectorAll(Pe)],r=t?.matches(Pe)?s().indexOf(t):-1;if(super.update(e),t&&r>=0&&!Le(t)){let n=s();[...n.slice(0,r+1).reverse(),...n.slice(r+1)].find(Le)?.focus({preventScroll:!0})}}};g([b({attribute:!1})],pt.prototype,"hass",2);var K=I`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    color: var(--primary-text-color);
    /* The theme's own colour is too pale for text. */
    --accent: color-mix(in srgb, var(--primary-color) 55%, var(--primary-text-color));
  }
  :host(:not(pro-monitor-backups)) {
    gap: 16px;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  a {
    color: var(--accent);
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    border-bottom: 1px solid var(--divider-color);
  }
  nav a {
    padding: 12px 16px;
    border-bottom: 2px solid transparent;
    color: inherit;
    text-decoration: none;
  }
  nav a[aria-current] {
    border-color: var(--primary-color);
    color: var(--accent);
    font-weight: 500;
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--header-height, 56px);
    padding: 0 16px;
  }
  h1,
  h2 {
    margin: 0;
    font-size: 20px;
    font-weight: 400;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    box-sizing: border-box;
    width: 100%;
    max-width: 960px;
    margin: 0 auto;
    padding: 16px;
  }
  main:is(.monitors, .history) {
    max-width: 1400px;
  }
  .jobs {
    position: sticky;
    bottom: 64px;
    max-height: 50vh;
    overflow: auto;
    display: grid;
    gap: 8px;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--card-background-color);
    overflow-wrap: break-word;
  }
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  .row,
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  li {
    padding: 8px 0;
    border-top: 1px solid var(--divider-color);
  }
  .fields {
    align-items: end;
    padding-top: 8px;
  }
  .held {
    align-items: start;
    padding: 8px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--warning-color) 18%, transparent);
  }
  .held summary {
    padding: 10px 0;
  }
  .held small {
    color: inherit;
  }
  .grow {
    flex: 1 1 220px;
    min-width: 0;
  }
  label.grow {
    display: grid;
    gap: 4px;
  }
  small,
  label.grow span {
    display: block;
    color: var(--secondary-text-color);
  }
  select,
  input[type="text"],
  input[type="search"],
  input[type="date"],
  button {
    box-sizing: border-box;
    min-width: 0;
    min-height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
  }
  button {
    border-radius: 20px;
    color: var(--accent);
    cursor: pointer;
  }
  button.main {
    border-color: transparent;
    background: var(--accent);
    color: var(--card-background-color);
  }
  button.plain {
    padding: 0;
    border: none;
    border-radius: 4px;
    background: none;
    text-align: start;
  }
  button:is(:disabled, [aria-disabled]) {
    opacity: 0.5;
    cursor: default;
  }
  progress {
    accent-color: var(--primary-color);
  }
  .warning,
  [role="alert"] {
    padding: 8px 12px;
    border-left: 4px solid var(--warning-color);
    background: var(--secondary-background-color);
  }
  [role="alert"] {
    border-color: var(--error-color);
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px;
    text-align: start;
  }
  tbody tr {
    border-top: 1px solid var(--divider-color);
  }
  tbody th {
    font-weight: 400;
  }
  .fleet thead button {
    color: inherit;
    font-weight: 500;
  }
  [aria-sort="ascending"] button::after {
    content: " ↑" / "";
  }
  [aria-sort="descending"] button::after {
    content: " ↓" / "";
  }
  .troubled {
    background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  }
  .troubled small {
    color: inherit;
  }
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 440px));
    align-items: start;
    gap: 16px;
    padding: 8px 0;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 12px;
    margin: 0 0 12px;
  }
  dt {
    color: var(--secondary-text-color);
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  @media (max-width: 1200px) {
    .fleet tr > :nth-child(n + 7) {
      display: none;
    }
  }
  @media print {
    nav,
    ha-menu-button {
      display: none;
    }
  }
  @media screen and (max-width: 700px) {
    nav a {
      padding-inline: 10px;
    }
    main,
    section {
      padding: 8px;
    }
    .fleet tr > :nth-child(n + 4) {
      display: none;
    }
    .fleet :is(th, td) {
      padding: 4px;
    }
    .lines thead,
    .lines td:empty {
      display: none;
    }
    .lines :is(tbody, tr, td) {
      display: block;
      padding: 2px 0;
    }
    .lines td:first-child {
      font-weight: 500;
    }
    .lines td:not(:first-child)::before {
      content: attr(data-heading) ": ";
      color: var(--secondary-text-color);
    }
  }
  summary {
    padding: 4px 0;
    cursor: pointer;
  }
`;var E=i=>i.target.value;function Et(i,e){let t=new Intl.Collator(i.language,{numeric:!0});return[...e].sort((s,r)=>t.compare(s.name,r.name))}function Y(i,e){return p`<table class="lines">
    <thead>
      <tr>
        ${i.map(t=>p`<th scope="col">${t}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${e.map(t=>p`<tr>
            ${t.map((s,r)=>p`<td data-heading=${i[r]??""}>${s}</td>`)}
          </tr>`)}
    </tbody>
  </table>`}var y=class extends pt{static{this.styles=K}button(e,t,s,r=!1,n=""){let o=this.texts.get(e);return p`<button
      class=${n}
      aria-label=${t?`${o}: ${t}`:h}
      aria-disabled=${r||h}
      @click=${()=>r||this.attempt(s)}
    >
      ${o}
    </button>`}when(e,t){let s=new Date(e??""),r={dateStyle:"medium",timeStyle:"short",timeZone:t};return isNaN(s.getTime())?"":s.toLocaleString(this.hass.language,r)}};g([b({attribute:!1})],y.prototype,"texts",2),g([b({attribute:!1})],y.prototype,"overview",2);var Ne="all",ks=["failed","would_change","restored","sent","unchecked","skipped","unchanged"],Ts=["skipped","unchanged","unchecked"],He=i=>i.map(e=>e.name).join(", "),O=class extends y{constructor(){super(...arguments);this.allPlaces=!1}get monitors(){return Et(this.hass,this.overview.monitors)}get targets(){let{monitors:t,chosen:s}=this,r=t.filter(n=>n.device_id===s);return s===Ne?t:r.length?r:t.slice(0,1)}get visits(){return this.allPlaces&&this.targets.some(t=>t.has_places)}render(){let{texts:t,overview:s,targets:r}=this;return p`
      <section>${r.length?this.renderForm(r):t.get("no_monitors")}</section>
      ${this.report?this.renderReport(this.report):h}
      <section>
        <div class="row">
          <h2 class="grow">${t.get("stored")}</h2>
          <button @click=${()=>this.fileField.click()}>${t.get("upload")}</button>
          <input id="file" type="file" hidden @change=${this.upload} />
        </div>
        ${s.backups.length?h:t.get("none_stored")}
        <ul>
          ${[...s.backups].reverse().map(n=>this.renderStored(n,r))}
        </ul>
      </section>
      ${this.renderOutcome()}
    `}renderForm(t){let{texts:s,monitors:r,chosen:n}=this,o=d=>this.allPlaces=d.target.checked,a=d=>t.reduce((c,m)=>c+m.holds[d],0),l={read:a("read"),assumed:a("assumed")},u=()=>this.setReference(t.filter(d=>d.has_reference));return p`
      <div class="row">
        <label class="grow">
          <span>${s.get("monitor")}</span>
          <select @change=${d=>this.chosen=E(d)}>
            ${r.map(({device_id:d,name:c})=>p`<option value=${d} ?selected=${d===n}>${c}</option>`)}
            ${r.length>1?p`<option value=${Ne}>${s.get("all_monitors")}</option>`:h}
          </select>
        </label>
        <label class="grow">
          <span>${s.get("name")}</span>
          <input id="name" type="text" maxlength="200" placeholder=${this.usualName(t)} />
        </label>
      </div>
      ${l.read+l.assumed?p`<p>${s.get("holds",l)}</p>`:p`<p class="warning">${s.get("holds_nothing")}</p>`}
      <div class="row">
        <div class="grow">
          <label ?hidden=${!t.some(d=>d.has_places)}>
            <input type="checkbox" .checked=${this.allPlaces} @change=${o} />
            ${s.get("all_places")}
          </label>
        </div>
        ${t.some(d=>d.has_reference)?this.button("drop_reference","",u):h}
        ${this.button("back_up","",()=>this.backUp(t),t.some(d=>d.job),"main")}
      </div>
      ${this.visits?p`<p class="warning">${s.get("visiting")}</p>`:h}
    `}renderStored(t,s){let{texts:r}=this,{name:n}=t,o=this.monitors.find(v=>v.entry_id===t.owner),a=this.monitors.filter(v=>v.reference===n),l=[o?.name,t.model,this.when(t.created),r.get(t.settings?"settings_count":"no_settings",{count:t.settings}),t.has_places?r.get("all_places"):""],u=this.chosen||!o?s:[o],d=u.length===1&&!u[0]?.job?u[0]:void 0,c=u.some(v=>v!==o),m=async()=>(wt(n,await A(this.hass,`${_}.get_backup`,{name:n},!0)),[]),f=async()=>{if(confirm(r.get("confirm_delete",{backup:n})))return await A(this.hass,`${_}.delete_backup`,{name:n}),[]};return p`<li>
      <div class="grow">
        ${n}<small>${l.filter(Boolean).join(" \xB7 ")}</small>
        ${a.length?p`<b>${r.get("reference_of",{names:He(a)})}</b>`:h}
      </div>
      <div class="row">
        ${this.button("download",n,m)}
        ${this.button("check",n,()=>this.restore(t,d,!0),!d)}
        ${this.button("restore",n,()=>this.restore(t,d,!1),!d)}
        ${this.button("set_reference",n,()=>this.setReference(o?[o]:u,t),!u.length)}
        ${o&&c?this.button("use_for_chosen",n,()=>this.setReference(u,t)):h}
        ${this.button("delete",n,f)}
      </div>
    </li>`}renderReport(t){let{texts:s}=this,r=["setting","value","reason"].map(n=>s.get(n));return p`<section id="report">
      <h2>${t.title}</h2>
      ${ks.map(n=>{let o=t.lines.filter(a=>a.outcome===n);return o.length?p`<details ?open=${!Ts.includes(n)}>
              <summary>${s.get(`outcome_${n}`)}: ${o.length}</summary>
              ${Y(r,o.map(a=>a.cells))}
            </details>`:h})}
    </section>`}usualName(t){let s=new Date().toLocaleString("sv");return t.length===1?`${t[0]?.name} ${s}`:s}async backUp(t){let s=this.nameField.value.trim()||this.usualName(t),r=t.map(o=>o.entity_id),n=await U(this.hass,`${_}.backup`,{entity_id:r,name:s,all_places:this.visits});return n.every(o=>o.outcome!=="failed")&&(this.nameField.value=""),{results:n,said:t.length===1?this.texts.get("saved",{name:s}):""}}async setReference(t,s){let r={backup:s?.name??"",names:He(t)},n=this.texts.get(s?"confirm_reference":"confirm_drop_reference",r);if(!(t.length===1&&(!s||s.owner===t[0]?.entry_id))&&!confirm(n))return;let a=t.map(l=>l.entity_id);return U(this.hass,`${_}.set_reference`,{entity_id:a,name:s?.name})}async restore(t,s,r){let{texts:n}=this,o={backup:t.name,monitor:s?.name??""},a=t.has_places?`

${n.get("visiting")}`:"";if(!r&&!confirm(n.get("confirm_restore",o)+a))return;this.report=void 0;let l={device_id:s?.device_id,backup:t.name,all_places:this.visits},{results:u,lines:d}=await M(this.hass,"backups/restore",{...l,dry_run:r}),c=n.get(r?"report_check":"report_restore",o);return this.report=d.length?{lines:d,title:c}:void 0,await this.updateComplete,this.reportSection?.scrollIntoView({block:"nearest"}),u}upload(){let t=this.fileField.files?.[0];if(t)return this.attempt(async()=>{let s=await Ae(t).finally(()=>this.fileField.value=""),r=t.name.replace(/(.)\.\w+$/,"$1"),n=await M(this.hass,"backups/upload",{name:r,content:s});return{results:[],said:this.texts.get("saved",n)}})}};g([$()],O.prototype,"chosen",2),g([$()],O.prototype,"allPlaces",2),g([$()],O.prototype,"report",2),g([H("#name")],O.prototype,"nameField",2),g([H("#file")],O.prototype,"fileField",2),g([H("#report")],O.prototype,"reportSection",2),O=g([S("pro-monitor-stored")],O);var Ms=["tab_monitors","tab_backups"],Q=class extends y{constructor(){super(...arguments);this.chosen=[]}get sides(){let{monitors:t,backups:s}=this.overview,r=(n,o,a)=>({name:o,group:n,value:JSON.stringify(a)});return[...Et(this.hass,t).map(({name:n,device_id:o})=>r("tab_monitors",n,{device_id:o})),...[...s].reverse().map(({name:n})=>r("tab_backups",n,{backup:n}))]}render(){let{texts:t,sides:s,comparison:r}=this,n=[0,1].flatMap(o=>s.find(a=>a.value===this.chosen[o])??s[o]??[]);return n.length<2?p`<section>${t.get("nothing_to_compare")}</section>`:p`<section>
        <p>${t.get("compare_help")}</p>
        <div class="row">${n.map((o,a)=>this.renderChoice(s,o,a))}</div>
        <div class="row">${this.button("tab_compare","",()=>this.compare(n))}</div>
      </section>
      ${r?p`<section>
              <h2>
                ${t.get("compared",{count:r.lines.length,of:r.compared})}
              </h2>
              ${r.lines.length?Y([t.get("setting"),...r.names],r.lines):h}
            </section>`:h}
      ${this.renderOutcome()}`}renderChoice(t,s,r){let n=a=>this.chosen=Object.assign([...this.chosen],{[r]:E(a)}),o=a=>p`<option value=${a.value} ?selected=${a===s}>${a.name}</option>`;return p`<label class="grow">
      <span>${this.texts.get(r?"second":"first")}</span>
      <select @change=${n}>
        ${Ms.map(a=>p`<optgroup label=${this.texts.get(a)}>
              ${t.filter(l=>l.group===a).map(o)}
            </optgroup>`)}
      </select>
    </label>`}async compare(t){this.comparison=void 0;let s=t.map(n=>JSON.parse(n.value)),r=await M(this.hass,"backups/compare",{sides:s});return this.comparison={...r,names:t.map(n=>n.name)},[]}};g([$()],Q.prototype,"chosen",2),g([$()],Q.prototype,"comparison",2),Q=g([S("pro-monitor-compare")],Q);var Ue={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},kt=i=>(...e)=>({_$litDirective$:i,values:e}),X=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,s){this._$Ct=e,this._$AM=t,this._$Ci=s}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var Os={},Z=kt(class extends X{constructor(){super(...arguments),this.ot=Os}render(i,e){return e()}update(i,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((s,r)=>s===this.ot[r]))return x}else if(this.ot===e)return x;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:Cs}=fe,De=i=>i;var je=()=>document.createComment(""),tt=(i,e,t)=>{let s=i._$AA.parentNode,r=e===void 0?i._$AB:e._$AA;if(t===void 0){let n=s.insertBefore(je(),r),o=s.insertBefore(je(),r);t=new Cs(n,o,i,i.options)}else{let n=t._$AB.nextSibling,o=t._$AM,a=o!==i;if(a){let l;t._$AQ?.(i),t._$AM=i,t._$AP!==void 0&&(l=i._$AU)!==o._$AU&&t._$AP(l)}if(n!==r||a){let l=t._$AA;for(;l!==n;){let u=De(l).nextSibling;De(s).insertBefore(l,r),l=u}}}return t},j=(i,e,t=i)=>(i._$AI(e,t),i),Rs={},Ie=(i,e=Rs)=>i._$AH=e,Fe=i=>i._$AH,Tt=i=>{i._$AR(),i._$AA.remove()};var Be=(i,e,t)=>{let s=new Map;for(let r=e;r<=t;r++)s.set(i[r],r);return s},qe=kt(class extends X{constructor(i){if(super(i),i.type!==Ue.CHILD)throw Error("repeat() can only be used in text expressions")}dt(i,e,t){let s;t===void 0?t=e:e!==void 0&&(s=e);let r=[],n=[],o=0;for(let a of i)r[o]=s?s(a,o):o,n[o]=t(a,o),o++;return{values:n,keys:r}}render(i,e,t){return this.dt(i,e,t).values}update(i,[e,t,s]){let r=Fe(i),{values:n,keys:o}=this.dt(e,t,s);if(!Array.isArray(r))return this.ut=o,n;let a=this.ut??=[],l=[],u,d,c=0,m=r.length-1,f=0,v=n.length-1;for(;c<=m&&f<=v;)if(r[c]===null)c++;else if(r[m]===null)m--;else if(a[c]===o[f])l[f]=j(r[c],n[f]),c++,f++;else if(a[m]===o[v])l[v]=j(r[m],n[v]),m--,v--;else if(a[c]===o[v])l[v]=j(r[c],n[v]),tt(i,l[v+1],r[c]),c++,v--;else if(a[m]===o[f])l[f]=j(r[m],n[f]),tt(i,r[c],r[m]),m--,f++;else if(u===void 0&&(u=Be(o,f,v),d=Be(a,c,m)),u.has(a[c]))if(u.has(a[m])){let k=d.get(o[f]),Lt=k!==void 0?r[k]:null;if(Lt===null){let Xt=tt(i,r[c]);j(Xt,n[f]),l[f]=Xt}else l[f]=j(Lt,n[f]),tt(i,r[c],Lt),r[k]=null;f++}else Tt(r[m]),m--;else Tt(r[c]),c++;for(;f<=v;){let k=tt(i,l[v+1]);j(k,n[f]),l[f++]=k}for(;c<=m;){let k=r[c++];k!==null&&Tt(k)}return this.ut=o,Ie(i,l),x}});var Ps=["number","select","switch"],Ls=["overruled","differs","unmet"],We=i=>Ls.includes(i.status??"");function Ns(i,e,t,s){if(t==="power")return i.get(s?"plan_on":"plan_off");if(t==="input"||t==="channel")return e.input_name??"";let r=Ps.map(o=>i.entity(o,t)).find(Boolean)??t,n=typeof s=="boolean"?i.get(s?"on":"off"):String(s);return`${r} ${i.option(t,n)||n}`}function Hs(i,e,t){let[s,r]=[new Date(i),new Date],n=u=>u.toLocaleDateString(e,{timeZone:t}),o=(s.getTime()-r.getTime())/864e5,a=n(s)===n(r)?{}:o<6?{weekday:"short"}:{day:"numeric",month:"short"},l={hour:"2-digit",minute:"2-digit",hourCycle:"h23"};return s.toLocaleString(e,{...a,...l,timeZone:t})}function Ve(i,e,t){if(t.status==="paused")return e.get("plan_paused");if(!t.source||t.status==="none")return"";let s=o=>["channel","input","power"].indexOf(o),r=Object.entries(t.wanted??{}).sort(([o],[a])=>s(a)-s(o)).map(([o,a])=>Ns(e,t,o,a));if(t.until){let o=Hs(t.until,i.language,i.config.time_zone);r.push(e.get("plan_until",{time:o}))}return`${t.source==="plan"?e.get("card_plan"):Gt(e,t.source_name)}: ${r.join(", ")}`}var Gt=(i,e)=>e==="override"?i.get("override"):e??"";function Mt(i,e){return["none","paused"].includes(e.status??"none")?"":i.get(`plan_${e.status}`)}var Us=[5,15,30,60,120,240],L=class extends y{constructor(){super(...arguments);this.chosen="";this.isOpen=!1}get places(){let{hass:t}=this,s=[...dt(t).values()],r=n=>s.filter(o=>!o.player.hidden&&n(Oe(t,o)));return[{name:this.texts.get("whole_building"),target:{entity_id:"all"},monitors:s},...Object.values(t.floors).map(({name:n,floor_id:o})=>({name:n,target:{floor_id:o},monitors:r(a=>t.areas[a]?.floor_id===o)})),...Object.values(t.areas).map(({name:n,area_id:o})=>({name:n,target:{area_id:o},monitors:r(a=>a===o)}))].filter(n=>n.monitors.length)}render(){let{hass:t,texts:s}=this,r=new Map;for(let o of dt(t).values())for(let[a,l]of Object.entries(G(t,o).overrides??{})){let u=r.get(a)??{title:Gt(s,l),monitors:[]};r.set(a,u),u.monitors.push(o)}return p`<section>
      <details @toggle=${o=>this.isOpen=o.target.open}>
        <summary>${s.get("take_over_title")}</summary>
        ${this.isOpen?this.renderForm():h}
      </details>
      ${[...r].map(([o,{title:a,monitors:l}])=>this.renderHeld(o,a,l))}
      ${this.renderOutcome()}
    </section>`}renderForm(){let{hass:t,texts:s,places:r}=this,n=r.find(d=>JSON.stringify(d.target)===this.chosen)??r[0];if(!n)return p`<p>${s.get("no_monitors")}</p>`;let o=new Map;for(let{player:d}of n.monitors)for(let c of t.states[d.entity_id]?.attributes.source_list??[])o.set(c,(o.get(c)??0)+1);let a=(d,c)=>p`<label class="grow"><span>${s.get(d)}</span>${c}</label>`,l=n.monitors.length,u=new Intl.NumberFormat(t.language,{style:"unit",unit:"minute"});return p`<div class="row fields">
      ${a("where",p`<select @change=${d=>this.chosen=E(d)}>
          ${r.map(d=>p`<option value=${JSON.stringify(d.target)} ?selected=${d===n}>
                ${d.name}
              </option>`)}
        </select>`)}
      ${a("column_input",p`<select id="input">
          ${[...o].sort((d,c)=>c[1]-d[1]).map(([d,c])=>p`<option .value=${d}>
                  ${c<l?s.get("input_on_some",{name:d,count:c,of:l}):d}
                </option>`)}
        </select>`)}
      ${a("name",p`<input id="name" type="text" maxlength="100" placeholder=${n.name} />`)}
      ${a("duration",p`<select id="minutes">
          <option value="">${s.get("until_released")}</option>
          ${Us.map(d=>p`<option value=${d}>${u.format(d)}</option>`)}
        </select>`)}
      ${this.button("take_over","",()=>this.takeOver(n))}
    </div>`}renderHeld(t,s,r){let{hass:n,texts:o}=this,a=()=>this.change("release",{entity_id:"all",name:t}),l=c=>{let m=G(n,c),f=m.source!==t,v=m.status==="paused"?o.get("plan_paused"):f?o.get("plan_covered"):Mt(o,m);return p`<li>${Jt(n,c.player.entity_id)}<small>${v}</small></li>`},u=r.filter(c=>{let{source:m,status:f=""}=G(n,c);return m===t&&["confirmed","sent"].includes(f)}),d={name:s,done:u.length,count:r.length};return p`<div class="row held">
      <details class="grow">
        <summary>${o.get("override_reach",d)}</summary>
        <ul>
          ${r.map(l)}
        </ul>
      </details>
      ${this.button("release",s,a)}
    </div>`}async takeOver(t){let s=this.inputField.value,r=t.monitors.map(({player:l})=>Jt(this.hass,l.entity_id)).join(", ");if(!confirm(this.texts.get("confirm_take_over",{input:s,names:r})))return;let n=Number(this.minutesField.value),o=this.nameField.value.trim()||t.name,a=n?{duration:{minutes:n}}:{};return this.change("override",{...t.target,name:o,power:!0,input:s,...a})}change(t,s){return U(this.hass,`${_}.${t}`,s).finally(()=>this.dispatchEvent(new Event("changed")))}};g([$()],L.prototype,"chosen",2),g([$()],L.prototype,"isOpen",2),g([H("#input")],L.prototype,"inputField",2),g([H("#name")],L.prototype,"nameField",2),g([H("#minutes")],L.prototype,"minutesField",2),L=g([S("pro-monitor-overrides")],L);var Kt=["name","status","area","plan","input","model","availability","operating_hours","temperature","last_backup"],ze=["floor","labels","asset_tag","address","serial_number","firmware","drift"],Ds={availability:"%",operating_hours:"h",temperature:"\xB0C"},js=["connecting","unreachable","standby","starting","stopping","busy"],Je=100,Is=5e3,N=class extends y{constructor(){super(...arguments);this.search="";this.count=Je}get isAdmin(){return this.hass.user?.is_admin??!1}get columns(){return Kt.filter(t=>this.isAdmin||t!=="last_backup")}connectedCallback(){super.connectedCallback(),this.refresh()}disconnectedCallback(){super.disconnectedCallback(),clearTimeout(this.timer)}async refresh(){if(clearTimeout(this.timer),!document.hidden||!this.all){let t=A(this.hass,`${_}.report`,{},!0);this.all=(await t.catch(()=>{}))?.monitors??this.all}this.isConnected&&(this.timer=window.setTimeout(()=>{this.refresh()},Is))}text(t,s){let{texts:r}=this,n=t[s];if(n===null)return t.unknown.includes(s)?r.get("card_unknown"):"";if(Array.isArray(n))return n.join(", ");if(s==="plan")return Ve(this.hass,r,t.plan??{});let o=typeof n=="string"?n:"";return s==="status"?o=r.get(js.includes(o)?`card_${o}`:`status_${o}`):s==="input"?o=this.inputName(t,o):s==="last_backup"?o=this.when(o):typeof n=="boolean"?o=r.get(n?"yes":"no"):typeof n=="number"&&(o=`${n.toLocaleString(this.hass.language)}\xA0${Ds[s]}`),t.assumed.includes(s)?r.get("card_assumed_value",{value:o}):o}inputName(t,s){let r=t.input_key??"";return this.texts.option("input",r)||this.texts.option("channel",r)||s}troubles(t){return Ce(this.texts,t.attention)}found(){let{order:t,hass:s}=this,r=this.search.toLowerCase().split(/\s+/).filter(Boolean),n=l=>{let d=[...[...Kt,...ze].map(c=>this.text(l,c)),...this.troubles(l)].join(" ").toLowerCase();return r.every(c=>d.includes(c))},o=new Intl.Collator(s.language,{numeric:!0}),a=(l,u)=>{if(!t)return+!l.attention.length-+!u.attention.length;let[d,c]=[l,u].map(f=>t.column==="plan"?this.text(f,"plan")||null:f[t.column]);if(d===null||c===null)return+(d===null)-+(c===null);let m=typeof d=="number";return t.sign*(m?d-Number(c):o.compare(String(d),String(c)))};return(this.all??[]).filter(l=>!r.length||n(l)).sort((l,u)=>a(l,u)||o.compare(l.name,u.name))}render(){let{texts:t,all:s,search:r,order:n,count:o,open:a}=this;if(!s)return p`<p role="status">${t.get("card_working")}</p>`;let l=this.renderRoot.querySelector("pro-monitor-card");l&&Object.assign(l,{hass:this.hass});let u=s.filter(m=>m.attention.length).length,d=p`<pro-monitor-overrides
      .hass=${this.hass}
      .texts=${t}
      .overview=${this.overview}
      @changed=${this.refresh}
    ></pro-monitor-overrides>`,c=p`<a href="/config/integrations/dashboard/add?domain=${_}"
      >${t.get("dashboard_add")}</a
    >`;return p`${this.isAdmin?d:h}
      <section>
        <div class="row">
          <input
            class="grow"
            type="search"
            aria-label=${t.get("search")}
            placeholder=${t.get("search")}
            @input=${m=>this.search=E(m)}
          />
          ${this.button("download_csv","",()=>St(this.hass))}
          ${this.isAdmin?c:h}
        </div>
        <p>${t.get("fleet_summary",{count:s.length,troubled:u})}</p>
        ${Z([s,t,r,n,o,a],()=>this.renderTable())}
      </section>
      ${this.renderOutcome()}`}renderTable(){let t=this.found();if(!t.length)return p`<p>${this.texts.get(this.all?.length?"nothing_found":"no_monitors")}</p>`;let s=()=>this.count+=Je;return p`<table class="fleet">
        <thead>
          <tr>
            ${this.columns.map(r=>this.renderHeading(r))}
          </tr>
        </thead>
        <tbody>
          ${qe(t.slice(0,this.count),r=>r.device_id??r.name,r=>this.renderLine(r))}
        </tbody>
      </table>
      ${t.length>this.count?p`<button @click=${s}>${this.texts.get("show_more")}</button>`:h}`}renderHeading(t){let s=this.order?.column===t?this.order.sign:0,r=()=>this.order=s<0?void 0:{column:t,sign:s?-1:1};return p`<th
      scope="col"
      aria-sort=${s?s>0?"ascending":"descending":h}
    >
      <button class="plain" @click=${r}>${this.texts.get(`column_${t}`)}</button>
    </th>`}renderLine(t){let s=this.open===t.device_id,r=()=>this.open=s?void 0:t.device_id;return p`<tr class=${t.attention.length?"troubled":""}>
        <th scope="row">
          <button class="plain" aria-expanded=${s} @click=${r}>${t.name}</button>
        </th>
        <td>
          ${this.text(t,"status")}
          ${this.troubles(t).map(n=>p`<small>${n}</small>`)}
        </td>
        ${this.columns.slice(2).map(n=>p`<td>${this.text(t,n)}${n==="plan"?this.renderPlanStatus(t):h}</td>`)}
      </tr>
      ${s?p`<tr class="opened">
              <td colspan=${this.columns.length}>${this.renderOpened(t)}</td>
            </tr>`:h}`}renderPlanStatus({plan:t,name:s,entity_id:r}){let n=()=>U(this.hass,`${_}.resume`,{entity_id:r}).finally(()=>{this.refresh()});return p`<small>${Mt(this.texts,t??{})}</small>
      ${We(t??{})?this.button("plan_resume",s,n):h}`}renderOpened(t){let{hass:s,texts:r}=this,{entity_id:n,device_id:o,name:a}=t,l=Object.values(s.entities).find(m=>m.device_id===o&&m.translation_key==="identify"),u=async()=>(wt(a,await A(s,`${_}.verify`,{entity_id:n},!0)),[]),d=[...Kt.slice(3),...ze].filter(m=>this.text(t,m)),c=this.overview.monitors.some(m=>m.device_id===o);return p`<div class="details">
      ${c&&n?p`<pro-monitor-card
              .hass=${s}
              .config=${Z([n],()=>({entity:n}))}
            ></pro-monitor-card>`:h}
      <div>
        <dl>
          ${d.map(m=>p`<dt>${r.get(`column_${m}`)}</dt>
                <dd>${this.text(t,m)}</dd>`)}
        </dl>
        <div class="row">
          ${this.isAdmin?p`<a href="/config/devices/device/${o}">${r.get("open_device")}</a>`:h}
          ${l&&this.isAdmin?this.button("identify",a,()=>U(s,"button.press",{entity_id:l.entity_id})):h}
          ${c?this.button("record_answers",a,u):h}
        </div>
      </div>
    </div>`}};g([$()],N.prototype,"all",2),g([$()],N.prototype,"search",2),g([$()],N.prototype,"order",2),g([$()],N.prototype,"count",2),g([$()],N.prototype,"open",2),N=g([S("pro-monitor-fleet")],N);var Qt=["last_week","last_month","this_month"],Yt=i=>i.toISOString().slice(0,10);function et(i,e){let t=new Date(i);return t.setUTCDate(t.getUTCDate()+e),Yt(t)}function Ge(i,e){let t=new Intl.DateTimeFormat("en-US",{timeZone:e}).format(new Date).split("/"),[s=1,r=1,n=1970]=t.map(Number),o=new Date(Date.UTC(n,s-1,r)),a=u=>Yt(new Date(Date.UTC(n,s-1+u))),l=et(Yt(o),-((o.getUTCDay()+6)%7));return i==="last_week"?{start:et(l,-7),end:l}:i==="last_month"?{start:a(-1),end:a(0)}:{start:a(0),end:a(1)}}var st=["on","off","unreachable","not_as_planned"],Ke=248,Ot=24,Ye=12,Fs=2;function Ct(i,e){let t=i.hours_planned-i.hours_as_planned;return e==="not_as_planned"?t:i[`hours_${e}`]}var Qe=p`<svg class="patterns" aria-hidden="true">
  <pattern id="unreachable" width="4" height="4" patternUnits="userSpaceOnUse">
    <path d="M-1 1l2-2M0 4l4-4M3 5l2-2" />
  </pattern>
  <pattern id="not_as_planned" width="3" height="3" patternUnits="userSpaceOnUse">
    <circle cx="1.5" cy="1.5" r="0.9" />
  </pattern>
</svg>`,Xe=i=>p`<svg width="16" height="16" aria-hidden="true">
    <path class=${i} d="M1 1h14v14H1z" />
  </svg>`;function Ze(i,e,t){let s=Ke/Math.max(i.length,1),r=st.map(()=>"");return i.forEach((n,o)=>{let a=((e[o+1]??0)-(e[o]??0))/3600,l=Ot+1;st.forEach((u,d)=>{let c=u==="not_as_planned",m=Ct(n,u);if(m<.05)return;let f=m/a*(c?Ye:Ot),v=d>1?Math.max(f,Fs):f,k=c?Ot+3:Math.max(l-=v,0);r[d]+=`M${o*s+1} ${k}h${s-2}v${v}h${2-s}z`})}),p`<svg
    class="timeline"
    role="img"
    aria-label=${t}
    viewBox="0 0 ${Ke} ${Ot+Ye+4}"
  >
    ${st.map((n,o)=>xt`<path class=${n} d=${r[o]??""} />`)}
  </svg>`}var Rt=["hours_on","hours_unreachable","outages","hours_planned","hours_as_planned"],Pt=100,ts=i=>Math.max(i.hours_unreachable,Ct(i,"not_as_planned")),T=class extends y{constructor(){super(...arguments);this.choice="last_month";this.days={times:[],monitors:{}};this.count=Pt}connectedCallback(){super.connectedCallback(),this.updateComplete.then(()=>this.choose(this.choice))}choose(t){this.choice=t,Qt.includes(t)&&this.show(Ge(t,this.hass.config.time_zone))}show(t){[this.period,this.all,this.open]=[t,void 0,void 0],this.days={times:[],monitors:{}},!(t.end<=t.start)&&this.attempt(async()=>{let s=await A(this.hass,`${_}.report`,t,!0);t===this.period&&(this.all=s.monitors),await this.draw(Pt)})}async draw(t){let{period:s}=this;this.count=t;let n=(this.all??[]).slice(0,t).flatMap(o=>o.entity_id??[]).filter(o=>!this.days.monitors[o]);for(;n.length&&s===this.period;){let o={...s,entity_ids:n.splice(0,Pt)},{times:a,monitors:l}=await M(this.hass,"history/days",o);s===this.period&&(this.days={times:a,monitors:{...this.days.monitors,...l}})}}render(){let{texts:t,period:s,all:r,days:n,count:o,open:a}=this,l=s&&s.end<=s.start;return p`<section>
        ${this.renderFields()}
        ${l?p`<p role="alert">${t.get("period_backwards")}</p>`:h}
        ${Z([r,n,o,a,t],()=>this.renderMonitors())}
      </section>
      ${Z([r,t],()=>this.renderAreas())} ${this.renderOutcome()}`}renderFields(){let{texts:t,period:s,choice:r}=this,n=(a,l,u)=>{let d=c=>{/^2\d{3}-/.test(E(c))&&this.show(u(E(c)))};return p`<label class="grow">
        <span>${t.get(a)}</span><input type="date" .value=${l} @change=${d} />
      </label>`},o=async()=>{await this.draw(1/0),await this.updateComplete,window.print()};return p`<div class="row fields">
      <label class="grow">
        <span>${t.get("period")}</span>
        <select @change=${a=>this.choose(E(a))}>
          ${[...Qt,"dates"].map(a=>p`<option value=${a} ?selected=${a===r}>
                ${t.get(`period_${a}`)}
              </option>`)}
        </select>
      </label>
      ${s&&r==="dates"?[n("period_first",s.start,a=>({...s,start:a})),n("period_last",et(s.end,-1),a=>({...s,end:et(a,1)}))]:h}
      ${this.button("download_csv","",()=>St(this.hass,s),!this.all)}
      ${this.button("print","",o,!this.all)}
    </div>`}figure(t,s){let r=s==="outages"?0:1,n={minimumFractionDigits:r,maximumFractionDigits:r};return(s==="hours_on"&&t.hours_on_assumed?"\u2248":"")+t[s].toLocaleString(this.hass.language,n)}renderTable(t,s,r){let{texts:n}=this;return p`<table class="figures">
      <thead>
        <tr>
          <th scope="col">${n.get(t)}</th>
          ${Rt.map(o=>p`<th scope="col" class="figure">${n.get(`column_${o}`)}</th>`)}
          ${r?p`<th scope="col">${n.get(r)}</th>`:h}
        </tr>
      </thead>
      <tbody>
        ${s}
      </tbody>
    </table>`}renderCells(t){return Rt.map(s=>p`<td class="figure" data-heading=${this.texts.get(`column_${s}`)}>
          ${this.figure(t,s)}
        </td>`)}renderMonitors(){let{texts:t,all:s,period:r,count:n,hass:o}=this;if(!s||!r)return h;if(!s.length)return p`<p>${t.get("no_monitors")}</p>`;if(s[0]?.needs_recorder)return p`<p class="warning">${t.get("needs_recorder")}</p>`;let l=new Intl.DateTimeFormat(o.language,{dateStyle:"long",timeZone:"UTC"}).formatRange(new Date(r.start),new Date(et(r.end,-1))),u=()=>this.attempt(()=>this.draw(n+Pt));return p`${Qe}
      <h2>${t.get("by_monitor")}: ${l}</h2>
      <p class="row legend">
        ${st.map(d=>p`<span>${Xe(d)}${t.get(`time_${d}`)}</span>`)}
      </p>
      <small>${t.get("history_hint")}</small>
      ${this.renderTable("column_name",s.slice(0,n).map(d=>this.renderLine(d)),"by_day")}
      ${s.length>n?p`<button class="more" @click=${u}>${t.get("show_more")}</button>`:h}`}renderLine(t){let{texts:s,days:r,hass:n,period:o}=this,a=this.open?.line===t?this.open.outages:void 0,l=async()=>{let d={...o,entity_ids:t.entity_id?[t.entity_id]:[]};this.open=a?void 0:{line:t,outages:await M(n,"history/outages",d)}},u=st.map(d=>`${s.get(`time_${d}`)}: ${Math.round(Ct(t,d))} h`).join(", ");return p`<tr>
        <th scope="row">
          <button class="plain" aria-expanded=${!!a} @click=${()=>this.attempt(l)}>
            ${t.name}
          </button>
        </th>
        ${this.renderCells(t)}
        <td>${Ze(r.monitors[t.entity_id??""]??[],r.times,u)}</td>
      </tr>
      ${a?p`<tr>
              <td colspan=${Rt.length+2}>${this.renderOutages(a)}</td>
            </tr>`:h}`}renderOutages(t){let{texts:s,hass:r}=this;if(!t.length)return p`<p>${s.get("no_outages")}</p>`;let n=o=>this.when(o,r.config.time_zone);return Y(["began","ended","cause"].map(o=>s.get(`outage_${o}`)),t.map(({began:o,ended:a,cause:l,count:u})=>[n(o),a?n(a):s.get("outage_goes_on"),u>1?s.get("outage_joined",{cause:l,count:u}):l]))}renderAreas(){let{texts:t,all:s}=this;if(!s?.length||s[0]?.needs_recorder)return h;let r=new Map;for(let o of s){let a=r.get(o.area);r.set(o.area,a??{...o});for(let l of[...Rt,"hours_on_assumed"])a&&(a[l]+=o[l])}let n=[...r].sort(([,o],[,a])=>ts(a)-ts(o)||a.outages-o.outages).map(([o,a])=>p`<tr>
            <th scope="row">${o??t.get("without_area")}</th>
            ${this.renderCells(a)}
          </tr>`);return p`<section>
      <h2>${t.get("by_area")}</h2>
      ${this.renderTable("column_area",n)}
    </section>`}};T.styles=[K,I`
      .patterns {
        position: absolute;
        width: 0;
        height: 0;
      }
      .timeline {
        display: block;
        width: 340px;
        max-width: 100%;
      }
      .on {
        fill: var(--accent);
      }
      .off {
        fill: none;
        stroke: var(--secondary-text-color);
        stroke-width: 0.6;
      }
      .unreachable {
        fill: url(#unreachable);
      }
      .unreachable,
      #unreachable path {
        stroke: var(--error-color);
      }
      .not_as_planned {
        fill: url(#not_as_planned);
      }
      #not_as_planned circle {
        fill: var(--primary-text-color);
      }
      .legend span {
        display: flex;
        gap: 4px;
        align-items: center;
      }
      .figures :is(th, td):last-child:not(.figure) {
        padding-inline-start: min(2vw, 24px);
      }
      .figure {
        text-align: end;
        font-variant-numeric: tabular-nums;
      }
      tbody th button {
        min-height: 32px;
      }
      @media screen and (max-width: 1100px) {
        .timeline {
          width: 248px;
        }
      }
      @media screen and (max-width: 700px) {
        .figures > thead {
          display: none;
        }
        .figures > tbody > tr {
          display: grid;
          padding: 8px 0;
        }
        .figures .figure {
          display: flex;
          justify-content: space-between;
          padding-block: 0;
        }
        .figures .figure::before {
          content: attr(data-heading);
          color: var(--secondary-text-color);
        }
      }
      @media print {
        :host {
          --primary-text-color: #000;
          --secondary-text-color: #444;
          --card-background-color: #fff;
        }
        .fields,
        .more,
        pro-monitor-outcome {
          display: none;
        }
        section {
          display: block;
          padding: 0;
          border: none;
          font-size: 11px;
        }
        .timeline {
          width: 186px;
        }
        tr {
          break-inside: avoid;
        }
      }
    `],g([$()],T.prototype,"choice",2),g([$()],T.prototype,"period",2),g([$()],T.prototype,"all",2),g([$()],T.prototype,"days",2),g([$()],T.prototype,"count",2),g([$()],T.prototype,"open",2),T=g([S("pro-monitor-history")],T);var ss=["monitors","history"],Bs=[...ss,"backups","compare"],qs={monitors:"fleet",backups:"stored"},es=3,C=class extends w{constructor(){super(...arguments);this.narrow=!1}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(t=>t()),this.subscription=void 0}willUpdate(t){xe(this.hass)&&(this.hass.user?.is_admin?this.subscription??=this.hass.connection.subscribeMessage(s=>this.overview=s,{type:`${_}/backups/subscribe`}):this.overview??={monitors:[],backups:[]},t.has("hass")&&Se(this.hass).then(s=>this.texts=s))}render(){let{hass:t,texts:s,overview:r,route:n}=this;if(!s||!r)return h;let o=t.user?.is_admin?Bs:ss,a=o.find(c=>n?.path===`/${c}`)??"monitors",l=be(`pro-monitor-${qs[a]??a}`),u=r.monitors.filter(c=>c.job),d=u.slice(es);return p`
      <header>
        <ha-menu-button .hass=${t} .narrow=${this.narrow}></ha-menu-button>
        <h1>${s.get("fleet_title")}</h1>
      </header>
      <nav aria-label=${s.get("fleet_title")}>
        ${o.map(c=>p`<a href="${n?.prefix}/${c}" aria-current=${c===a?"page":h}>
              ${s.get(`tab_${c}`)}
            </a>`)}
      </nav>
      <main class=${a}>
        ${ye`<${l} .hass=${t} .texts=${s} .overview=${r}></${l}>`}
        <div class="jobs">
          ${u.slice(0,es).map(c=>this.renderJob(c,s))}
          ${d.length?p`<section>
                  <details>
                    <summary>${s.get("more_results",{count:d.length})}</summary>
                    ${d.map(c=>this.renderJob(c,s))}
                  </details>
                </section>`:h}
        </div>
      </main>
    `}renderJob({job:t,name:s,entity_id:r},n){if(!t)return h;let o=`${s}: ${n.get(t.cancelled?"cancelling":`job_${t.kind}`)}`,a=()=>A(this.hass,`${_}.cancel_backup`,{entity_id:r});return p`<section>
      <div class="row">
        <span>${o}</span>
        <progress class="grow" max="100" value=${t.percent} aria-label=${o}></progress>
        <button ?disabled=${t.cancelled} @click=${a}>${n.get("cancel")}</button>
      </div>
    </section>`}};C.styles=K,g([b({attribute:!1})],C.prototype,"hass",2),g([b({type:Boolean})],C.prototype,"narrow",2),g([b({attribute:!1})],C.prototype,"route",2),g([$()],C.prototype,"texts",2),g([$()],C.prototype,"overview",2),C=g([S("pro-monitor-backups")],C);export{C as AdminPage};
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/directives/repeat.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/static.js:
lit-html/directive-helpers.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
